import io
import os
import zipfile

import pytest

from connectors.files import FileSettings, feed, linked_file
from profiles.profile import load_profile
from tests.files.reading import grouped, read_paths, save

MIXED = {
    "a.csv": "title\nA\n",
    "deep/b.JSON": '[{"title": "B"}]',
    "deep/c.xml": "<dc><title>C</title></dc>",
    "deep/d.txt": "title\tdate\nD\t1\n",
    "notes.txt": "Description\nof the files, for people.\n",
    "page.html": "<html><p>A full text.</p></html>",
    "own.dtd": "<!ELEMENT a ANY>",
    "a.jpg": b"\xff\xd8\xff",
    "~$a.xlsx": b"lock",
    ".hidden/e.csv": "title\nE\n",
    "__MACOSX/._a.csv": b"\0\5\26\7",
}


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def parts(base, *paths, profile=None, **settings):
    return feed(FileSettings(paths, **settings), base, profile or load_profile())


@pytest.mark.parametrize("path", ["in", "in/*", "in/**/*", "in.zip"])
def test_mixed_files_are_read_and_the_clutter_among_them_is_not(tmp_path, path):
    for name, content in MIXED.items():
        save(tmp_path, f"in/{name}", content)
    save(tmp_path, "in.zip", zipped(MIXED))
    result = read_paths(tmp_path, path)
    assert (result.titles, result.problems) == (["A", "B", "C", "D"], [])


def test_an_unmapped_column_is_noted_once_for_all_files(tmp_path):
    for name, header in [("a", "k1"), ("b", "k1"), ("c", "k1,k2")]:
        save(tmp_path, f"{name}.csv", f"title,{header}\nA,1\n")
    assert read_paths(tmp_path, ".").told("note") == [
        "a.csv: not mapped, so not searchable: k1",
        "c.csv: not mapped, so not searchable: k2",
    ]


def test_a_problem_in_an_archive_names_its_member(read):
    data = zipped({"XXXX.csv": "k\n1\n", "good.csv": "title\nA\n"})
    result = read("a.zip", data.replace(b"XXXX", "書畫".encode("big5")))
    assert result.titles == ["A"]
    assert result.errors[0].startswith("a.zip/書畫.csv:1: no column")
    assert "no file with records" in read("b.zip", zipped({"a.jpg": "x"})).errors[0]


def test_a_damaged_member_does_not_stop_an_archive(read):
    data = bytearray(zipped({"a.csv": "title\nA\n", "b.csv": "title\nB\n"}))
    data[37] ^= 0xFF
    result = read("a.zip", bytes(data))
    assert result.titles == ["B"]
    assert result.errors[0].startswith("a.zip/a.csv: ")


def test_parts_are_named_from_the_configuration_folder(tmp_path):
    inside, outside = (
        save(tmp_path, "base/x/a[1].csv", "title\nA"),
        save(tmp_path, "b.csv", "title\nB"),
    )
    found = parts(tmp_path / "base", "x/*.csv", "x/a[1].csv", str(inside), "../b.csv")
    assert [part.name for part in found.parts] == ["x/a[1].csv", outside.as_posix()]
    assert all(found.covers(name) for name in ("x/gone.csv", outside.as_posix()))
    assert not any(found.covers(name) for name in ("x/gone.xml", "x/y/gone.csv", "gone.csv"))


def test_what_is_missing_is_an_error_and_stays_covered(tmp_path):
    (tmp_path / "empty").mkdir()
    found = parts(tmp_path, "gone.csv", "gone/**/*.xml", "empty")
    assert [str(problem) for problem in found.problems] == [
        "gone.csv: no such file or folder",
        "gone/**/*.xml: no file matches",
        "empty: the folder holds no file of a known kind",
    ]
    assert all(map(found.covers, ("gone.csv", "gone/a.xml", "gone/b/c.xml", "empty/a.csv")))


def test_a_pipe_is_refused_and_not_waited_for(tmp_path):
    os.mkfifo(tmp_path / "a.csv")
    assert "not an ordinary file" in read_paths(tmp_path, ".").errors[0]


LINKING = """<calligraphy><title><main>帖</main></title><description>
  <transcription><fileId>{}</fileId></transcription>
  <inscription><content><inscriptionCImage><fileId>{}</fileId></inscriptionCImage></content></inscription>
</description></calligraphy>"""


def test_a_fingerprint_changes_with_whatever_changes_the_records(tmp_path):
    def fingerprint(**settings):
        return parts(tmp_path, "a.xml", **settings).parts[0].stamp

    path = save(tmp_path, "a.xml", LINKING.format("t.txt", "p.jpg"))
    seen = [fingerprint()]
    os.utime(path, (1, 1))
    assert fingerprint() == seen[0]
    labels = save(tmp_path, "p.toml", '[elements."title.x"]\nzh = "某"\n')
    seen += [fingerprint(id="title"), fingerprint(profile=load_profile([labels]))]
    for name, content in [("t.txt", "1"), ("t.txt", "22"), ("p.jpg", ""), ("a.xml", "<a/>")]:
        save(tmp_path, name, content)
        seen.append(fingerprint())
    assert len(set(seen)) == len(seen)


@pytest.mark.parametrize("written", ["texts/t.txt", "texts\\t.txt", "texts/t", "t.html"])
def test_a_linked_full_text_is_a_field_and_a_linked_picture_is_served(tmp_path, written):
    save(tmp_path, "own/texts/t.txt", "快雪時晴，佳想安善".encode("big5"))
    save(tmp_path, "own/t.html", "<title>x</title><script>y</script><p>快雪時晴，<b>佳想</b>安善")
    picture = save(tmp_path, "own/p 1.jpg", b"\xff\xd8\xff")
    save(tmp_path, "own/a.xml", LINKING.format(written, "p 1.jpg"))
    record = read_paths(tmp_path, "own").record
    assert grouped(record)[1:3] == [
        ("description.transcription.fileId", written, (0, 0)),
        ("description.transcription", "快雪時晴，佳想安善", (0,)),
    ]
    assert record.pictures == ("file:own/p 1.jpg",)
    assert linked_file(FileSettings(("own",)), tmp_path, record.pictures[0]) == picture


@pytest.mark.parametrize(
    "way", ["../out", "{}/out", "file://{}/out", "%2e%2e/out", "link", "up/out", ".in"]
)
def test_links_cannot_leave_the_repositorys_folder(tmp_path, way):
    way, own = way.format(tmp_path), tmp_path / "own"
    save(own, "a.xml", LINKING.format(f"{way}.txt", f"{way}.jpg"))
    (own / "up").symlink_to(tmp_path)
    for suffix in (".txt", ".jpg"):
        (own / f"link{suffix}").symlink_to(save(tmp_path, f"out{suffix}", "secret"))
        save(own, f".in{suffix}", "secret")
    result = read_paths(tmp_path, "own/a.xml")
    assert "secret" not in str(result.record.fields)
    assert (result.record.pictures, len(result.warnings)) == ((), 2)
    assert linked_file(FileSettings(("own/a.xml",)), own.parent, f"file:own/{way}.jpg") is None


def test_a_link_cannot_publish_a_catalogue_or_the_configuration(tmp_path):
    save(tmp_path, "tongcha.toml", "secret")
    (tmp_path / "t.txt").symlink_to(tmp_path / "tongcha.toml")
    for name in ("tongcha.toml", "t.txt", "a.xml"):
        save(tmp_path, "a.xml", LINKING.format(name, ""))
        assert read_paths(tmp_path, "a.xml").record.values("description") == [name]
        assert linked_file(FileSettings(("a.xml",)), tmp_path, f"file:{name}") is None


def test_a_table_may_name_local_pictures(tmp_path):
    save(tmp_path, "img/1.png", "x")
    save(tmp_path, "a.csv", "title,縮圖\nA,img/1.png\nB,img/2.png\n")
    result = read_paths(tmp_path, "a.csv")
    assert [record.thumbnail for record in result.records] == ["file:img/1.png", None]
    assert result.warnings[0].startswith("a.csv:3: the picture 'img/2.png'")


def test_a_link_is_followed_whatever_its_letter_case(tmp_path):
    save(tmp_path, "own/Pictures/a.jpg", "x")
    save(tmp_path, "b.jpg", "x")
    save(tmp_path, "own/a.csv", "title,image\nA,pictures\\A.JPG\nB,../B.JPG\n")
    records = read_paths(tmp_path, "own").records
    assert [record.pictures for record in records] == [("file:own/Pictures/a.jpg",), ()]
