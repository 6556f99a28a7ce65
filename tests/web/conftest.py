import pytest

from profiles.record import Field, Record
from tests.support.browser import chromium, tab
from tests.support.gateways import configure, ingested, record, served
from tests.support.zebra import free_port
from tests.web.peers import SlowLibrary, proxy
from tests.web.reading import MARKUP, PICTURE, URL_ID, Site

COLOPHON = "description.sealType.aboutColophon."


@pytest.fixture(scope="module")
def browser():
    with chromium() as found:
        yield found


@pytest.fixture
def page(browser):
    with tab(browser) as found:
        yield found


@pytest.fixture(scope="session")
def demo(demo_server):
    return Site(demo_server.url)


def odd_records():
    scroll = (
        Field("title.main", "秋江圖", group=(0,)),
        Field(COLOPHON + "colophonWriter", "甲跋者", group=(0, 0, 0)),
        Field(COLOPHON + "colophonSeal", "甲印一", group=(0, 0, 0)),
        Field(COLOPHON + "colophonSeal", "甲印二", group=(0, 0, 0)),
        Field(COLOPHON + "colophonWriter", "乙跋者", group=(0, 0, 1)),
        Field(COLOPHON + "colophonSeal", "乙印", group=(0, 0, 1)),
        Field("description.acquisition.acqPrice", "秘密價格", group=(0, 0)),
        Field("description.mount", "不在詳目的裝潢", group=(0,)),
        Field("date.created", "戰國", group=(0,)),
        Field("relation.isPartOf.collection", "名繪冊", group=(0, 0)),
    )
    paths = ("title", "creator", "subject", "type", "description", "date", "rights.ownerName")
    script = "javascript:window.ran=1"
    hostile = (*(Field(path, MARKUP) for path in paths), Field("identifier", script))
    return [
        Record("scroll", scroll, "calligraphy"),
        record("album", "名繪冊"),
        Record(MARKUP, hostile, url=script, thumbnail=script, pictures=(script,)),
        Record(
            URL_ID,
            (Field("title", "𠀀𠀁玉碗"),),
            url="https://museum.invalid/1",
            thumbnail="https://museum.invalid/1.jpg",
        ),
        record("..", "點點"),
        *(record(f"c{n}", "元豐通寶", "table", identifier=f"錢00{n}") for n in (1, 2)),
        record("c3", "開元通寶", "table", identifier="錢003"),
        record("formula", "=1+1", creator="@SUM(A1)", description="-2+3", subject="a\x0b b"),
        record("untitled", "", description="沒有題名的碗"),
    ]


@pytest.fixture(scope="session")
def odd(tmp_path_factory):
    """Awkward records and a site of its own, behind a proxy under /museum/search."""
    folder, port = tmp_path_factory.mktemp("odd"), free_port()
    (folder / "logo.png").write_bytes(PICTURE)
    (folder / "photos").mkdir()
    (folder / "photos" / "cup.png").write_bytes(PICTURE)
    (folder / "photos" / "list.csv").write_text("id,title,image\ncup,白玉杯,cup.png\n", "utf-8")
    url = f"http://127.0.0.1:{port}/museum/search"
    path = configure(
        folder,
        {"odd": odd_records(), "photos": {"paths": ["photos"]}},
        server={"public_url": url, "allowed_origins": ["https://portal.invalid"]},
        site={"name": "青<b>館", "logo": "logo.png", "color": "#fe0", "language": "en"},
    )
    ingested(path)
    with served(path) as server, proxy(port, "/museum/search", server.url):
        yield Site(url)


@pytest.fixture(scope="session")
def federation(tmp_path_factory):
    with SlowLibrary() as library:
        home = [
            record("near", "近處的山水", identifier="https://museum.invalid/shared"),
            record("bird", "花鳥"),
        ]
        repositories = {
            "home": home,
            "far": {"connector": "sru", "url": library.url, "name": "遠方圖書館", "timeout": 60},
            "gone": {
                "connector": "sru",
                "url": f"http://127.0.0.1:{free_port()}/",
                "name": "歇業書店",
            },
        }
        path = configure(tmp_path_factory.mktemp("federation"), repositories)
        ingested(path)
        with served(path) as server:
            yield Site(server.url), library


@pytest.fixture
def late(federation):
    """A site with a target that answers only after `library.answer()`, and one that is down."""
    site, library = federation
    library.hold()
    yield site, library
    library.answer()
