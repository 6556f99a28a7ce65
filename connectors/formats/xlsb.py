"""The few records of Excel's binary workbook that say how its cells are formatted."""

from collections.abc import Iterator

_ROW, _FORMAT, _STYLE, _SHEET, _CELL_STYLES, _CELL_STYLES_END = 0, 44, 47, 156, 617, 618
#: From BrtCellRk to BrtFmlaError: the cells that hold a value.
_VALUES = range(2, 12)


def sheets(workbook: bytes) -> Iterator[tuple[str, str]]:
    """Each sheet's name, and the id of the link to its file."""
    for kind, body in _records(workbook):
        if kind == _SHEET:
            yield _text(body[12 + 2 * _number(body[8:12]) :]), _text(body[8:])


def number_formats(styles: bytes) -> Iterator[str]:
    """The format code of each cell style in turn."""
    codes, is_inside = {2: "0.00"}, False
    for kind, body in _records(styles):
        if kind == _FORMAT:
            codes[_number(body[:2])] = _text(body[2:])
        elif kind in (_CELL_STYLES, _CELL_STYLES_END):
            is_inside = kind == _CELL_STYLES
        elif kind == _STYLE and is_inside:
            yield codes.get(_number(body[2:4]), "")


def cells(sheet: bytes) -> Iterator[tuple[int, int, int]]:
    """The row, column and style of each cell that holds a value."""
    row = 0
    for kind, body in _records(sheet):
        if kind == _ROW:
            row = _number(body[:4])
        elif kind in _VALUES:
            yield row, _number(body[:4]), _number(body[4:7])


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _variable(data, at)
        size, at = _variable(data, at)
        yield kind, data[at : at + size]
        at += size


def _variable(data: bytes, at: int) -> tuple[int, int]:
    """A number of seven bits a byte, and where it ends."""
    number = 0
    for place, byte in enumerate(data[at : at + 4]):
        number |= (byte & 0x7F) << 7 * place
        if byte < 0x80:
            return number, at + place + 1
    return number, len(data)


def _number(data: bytes) -> int:
    return int.from_bytes(data, "little")


def _text(data: bytes) -> str:
    return data[4 : 4 + 2 * _number(data[:4])].decode("utf-16-le", "replace")
