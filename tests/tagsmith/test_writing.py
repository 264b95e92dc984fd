"""Every file is written whole or not at all, and stays as open or as closed as it was."""

import errno
import os
import struct
import sys

import pytest

from tagsmith.files.permissions import ACCESS_LIST, DEFAULT_ACCESS_LIST

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="attributes are Linux's")

OWNER, USER, GROUP, MASK, OTHERS, NO_ID = 1, 2, 4, 16, 32, 0xFFFFFFFF
# One more user may write, so the mode shows a group that may, though the group may only read.
ENTRIES = [
    (OWNER, 6, NO_ID),
    (USER, 6, 1234),
    (GROUP, 4, NO_ID),
    (MASK, 6, NO_ID),
    (OTHERS, 0, NO_ID),
]
ACL = struct.pack("<I", 2) + b"".join(struct.pack("<HHI", *each) for each in ENTRIES)
SUPPRESSIONS = "eslint-suppressions.json"
WRITERS = [
    ("a.js", "a  =  1", ["fmt", "a.js"]),
    ("tagsmith.toml", "", ["init", "--force"]),
    (SUPPRESSIONS, "{}", ["lint", "--suppress-all"]),
    ("report.txt", "old", ["lint", "--output-file", "report.txt"]),
]


def set_attribute(path, name, value):
    try:
        os.setxattr(path, name, value)
    except OSError as error:
        pytest.skip(f"the file system refuses {name}: {error.strerror}")


def permissions_of(path):
    status = os.stat(path)
    attributes = {name: os.getxattr(path, name) for name in os.listxattr(path)}
    return status.st_uid, status.st_gid, status.st_mode, attributes


def failing(number):
    def fail(*_):
        raise OSError(number, os.strerror(number))

    return fail


@pytest.mark.parametrize(("name", "text", "command"), WRITERS)
@pytest.mark.parametrize(("attribute", "value"), [(ACCESS_LIST, ACL), ("user.note", b"kept")])
def test_attributes_are_kept(project, name, text, command, attribute, value):
    project.write({"b.js": "debugger;\n", name: text})
    set_attribute(name, attribute, value)
    if os.geteuid() == 0:
        os.chown(name, 4321, 4321)
    before, inode = permissions_of(name), os.stat(name).st_ino
    project.run(*command)
    assert project.read(name) != text
    assert (permissions_of(name), os.stat(name).st_ino != inode) == (before, True)


def test_a_file_does_not_gain_the_list_that_its_folder_hands_down(project):
    project.write({"shared/a.js": "a  =  1"})
    set_attribute("shared", DEFAULT_ACCESS_LIST, ACL)
    before = permissions_of("shared/a.js")
    project.run("fmt", "shared")
    assert (project.read("shared/a.js"), permissions_of("shared/a.js")) == ("a = 1;\n", before)


@pytest.mark.parametrize(("call", "number"), [("fchmod", errno.EPERM), ("replace", errno.EBUSY)])
def test_a_file_that_no_new_one_can_replace_is_written_in_place(project, monkeypatch, call, number):
    project.write({"a.js": "a    =    1"})
    inode = os.stat("a.js").st_ino
    monkeypatch.setattr(os, call, failing(number))
    assert project.run("fmt", "a.js").status == 0
    assert (project.read("a.js"), os.stat("a.js").st_ino) == ("a = 1;\n", inode)
    assert project.names() == ["a.js"]


def test_a_failure_in_place_is_undone(project, monkeypatch):
    project.write({"a.js": "a=1"})
    write = os.write
    steps = iter([write, lambda file, text: write(file, text[:5]), failing(errno.ENOSPC), write])
    monkeypatch.setattr(os, "fchmod", failing(errno.EPERM))
    monkeypatch.setattr(os, "write", lambda file, text: next(steps)(file, text))
    assert (project.run("fmt", "a.js").status, project.read("a.js")) == (2, "a=1")


@pytest.mark.parametrize(("name", "text", "command"), WRITERS)
@pytest.mark.parametrize("exists", [True, False])
def test_a_full_disk_changes_nothing(project, monkeypatch, name, text, command, exists):
    files = {"b.js": "debugger;\n"} | ({name: text} if exists else {})
    project.write(files)
    monkeypatch.setattr(os, "write", failing(errno.ENOSPC))
    assert project.run(*command).status == 2
    assert {each: project.read(each) for each in project.names()} == files


def test_a_new_file_has_the_usual_mode(project):
    project.write({"other": ""})
    project.run("init")
    assert permissions_of("tagsmith.toml") == permissions_of("other")


def test_a_report_may_go_to_its_file_in_a_closed_folder(project, monkeypatch):
    project.write({"a.js": "debugger;\n", "out/report.txt": ""})
    inode, access = os.stat("out/report.txt").st_ino, os.access
    monkeypatch.setattr(os, "access", lambda path, mode: path != "out" and access(path, mode))
    assert project.run("lint", "--output-file", "out/report.txt").status == 1
    assert "[no-debugger]" in project.read("out/report.txt")
    assert os.stat("out/report.txt").st_ino == inode


def test_a_report_may_go_to_a_stream(project):
    project.write({"a.js": "debugger;\n"})
    process = project.start("-m", "tagsmith", "lint", "--output-file", "/dev/stdout")
    assert b"[no-debugger]" in process.communicate()[0]


def test_suppressions_for_a_name_that_is_not_utf8(project):
    project.write({os.fsdecode(b"caf\xe9.js"): "debugger;\n"})
    assert project.run("lint", "--suppress-all").status == 0
    assert "caf\\udce9.js" in project.read(SUPPRESSIONS)
    assert "1 suppressed" in project.run("lint").err


@pytest.mark.parametrize("flags", [["-"], ["--stdin"], ["--stdin-filename", "a.js"]])
@pytest.mark.parametrize("change", ["--suppress-all", "--prune-suppressions"])
def test_piped_text_changes_no_suppressions(project, flags, change):
    project.write({SUPPRESSIONS: "{}"})
    outcome = project.run("lint", change, "--dialect=js", *flags, stdin=b"debugger")
    assert ("standard input" in outcome.err, project.read(SUPPRESSIONS)) == (True, "{}")
