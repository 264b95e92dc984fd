DRAFT = 'component A() { <p>"Hi"</p> }\n'
CURRENT = "function A() @{\n  <p>Hi</p>\n}\n"
MANUAL = "component A() { <p>{html a}</p> }\n"


def test_only_draft_files_change(project):
    others = {"b.tsrx": "function   B() @{ <p/> }", "c.js": "a  ( )", "d.tsrx": MANUAL}
    project.write({"a.tsrx": DRAFT, **others})
    outcome = project.run("migrate")
    assert outcome.status == 1
    assert outcome.err.endswith(
        "1 file migrated, 1 file left to port by hand, 1 file already current\n"
    )
    assert project.read("a.tsrx") == CURRENT
    assert {name: project.read(name) for name in others} == others


def test_diff_writes_nothing(project):
    project.write({"a.tsrx": DRAFT})
    outcome = project.run("migrate", "--diff", "a.tsrx")
    assert (outcome.status, outcome.err) == (0, "1 file would be migrated\n")
    assert f"-{DRAFT}+function A() @{{\n" in outcome.out
    assert project.read("a.tsrx") == DRAFT


def test_a_broken_file_does_not_stop_the_others(project):
    project.write({"a.tsrx": "component A() { <p> }", "b.tsrx": DRAFT})
    outcome = project.run("migrate")
    assert outcome.status == 2
    assert outcome.err.startswith("a.tsrx:1:17: error: ")
    assert project.read("b.tsrx") == CURRENT


def test_settings_and_encoding_are_kept(project):
    settings = '{"useTabs": true, "endOfLine": "auto"}'
    project.write({".prettierrc": settings, "a.tsrx": "\ufeff" + DRAFT.replace("\n", "\r\n")})
    assert project.run("migrate").status == 0
    assert project.read("a.tsrx") == "\ufefffunction A() @{\r\n\t<p>Hi</p>\r\n}\r\n"


def test_refused_input_comes_back_whole(project):
    outcome = project.run("migrate", "--stdin-filepath", "a.tsrx", stdin=MANUAL.encode())
    assert (outcome.status, outcome.out) == (1, MANUAL)


def test_many_files(project):
    project.write({f"{number}.tsrx": DRAFT for number in range(20)})
    process = project.start("-m", "tagsmith", "migrate")
    assert process.communicate() == (b"", b"20 files migrated\n")
    assert {project.read(name) for name in project.names()} == {CURRENT}


def test_no_files(project):
    project.write({"a.js": ""})
    assert project.run("migrate").err == "No TSRX files to migrate\n"
