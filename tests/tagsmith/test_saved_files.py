import os

import pytest

from tagsmith.errors import TagsmithError
from tagsmith.files.reading import read_bytes

MESSY, TIDY = "let  café = 'é'\n", 'let café = "é";\n'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le"])
def test_a_byte_order_mark_and_its_encoding_are_kept(project, encoding):
    project.write({"a.js": f"\ufeff{MESSY}".encode(encoding)})
    assert project.run("fmt").status == 0
    assert (project.root / "a.js").read_bytes() == f"\ufeff{TIDY}".encode(encoding)


@pytest.mark.parametrize(
    "source, flags, expected",
    [
        ("a\r\nb\rc\n", [], "a;\nb;\nc;\n"),
        ("a\r\nb", ["--end-of-line", "auto"], "a;\r\nb;\r\n"),
        ("#!/usr/bin/env node\na", [], "#!/usr/bin/env node\na;\n"),
        ("", [], ""),
    ],
)
def test_line_endings_and_edges(project, source, flags, expected):
    project.write({"mes données/É 1.JS": source})
    assert project.run("fmt", *flags).status == 0
    assert project.read("mes données/É 1.JS") == expected


@pytest.mark.parametrize(
    "flags, files",
    [
        (["--encoding", "cp1252"], {}),
        ([], {".editorconfig": "[*]\ncharset = latin1"}),
        ([], {"tagsmith.toml": 'encoding = "cp1252"'}),
    ],
)
def test_a_named_code_page_is_kept(project, flags, files):
    project.write({"a.js": MESSY.encode("cp1252"), **files})
    assert project.run("fmt", *flags).status == 0
    assert (project.root / "a.js").read_bytes() == TIDY.encode("cp1252")


@pytest.mark.parametrize(
    "content, report",
    [
        (MESSY.encode("cp1252"), "a.js:1:9: error: The byte 0xE9 is not valid UTF-8. Name the"),
        (MESSY.encode("utf-16-le"), "a.js:1:1: error: This looks like UTF-16"),
        (b"a\n<<<<<<< HEAD\nb\n=======\nc\n>>>>>>> x\n", "a.js:2:1: error: This is a merge-conf"),
    ],
)
def test_the_cause_is_named_and_the_file_stays(project, content, report):
    project.write({"a.js": content})
    outcome = project.run("fmt")
    assert outcome.status == 2
    assert outcome.err.startswith(report)
    assert (project.root / "a.js").read_bytes() == content


def test_conflict_markers_in_a_template_are_only_text(project):
    project.write({"a.js": "a = `\n<<<<<<< HEAD\n=======\n>>>>>>> x\n`;\n"})
    assert project.run("fmt", "--check").status == 0


def test_mode_and_symlink_are_kept(project):
    project.write({"real.js": MESSY})
    (project.root / "real.js").chmod(0o751)
    (project.root / "link.js").symlink_to("real.js")
    project.run("fmt", "link.js")
    assert (project.root / "link.js").is_symlink()
    assert (project.root / "real.js").stat().st_mode & 0o777 == 0o751
    assert project.read("real.js") == TIDY


def test_a_read_only_file(project):
    project.write({"a.js": MESSY})
    (project.root / "a.js").chmod(0o444)
    assert project.run("fmt").err.startswith("a.js: error: The file is read-only")
    assert project.read("a.js") == MESSY


def test_a_file_past_the_size_limit(project):
    project.write({"a.js": ""})
    os.truncate("a.js", (64 << 20) + 1)
    assert project.run("fmt").err.startswith("a.js: error: The file is larger than the limit")


@pytest.mark.skipif(os.name != "posix", reason="needs /dev/null")
def test_a_device_is_not_read():
    with pytest.raises(TagsmithError, match="not a regular file"):
        read_bytes("/dev/null")
