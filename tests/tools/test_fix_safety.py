"""The part of `tools.fix_safety` that needs no Node: its question, and its use of the reply."""

import sys

from tools.fix_safety import __main__ as tool
from tools.fix_safety.changes import changes_in_folder


def test_a_folder_is_fixed_in_memory(tmp_path):
    (tmp_path / "node_modules").mkdir()
    sources = {"a.mjs": "var a = 1; f(a);", "b.js": "var b;", "node_modules/c.mjs": "var c;"}
    for name, source in sources.items():
        (tmp_path / name).write_text(source)
    (change,) = changes_in_folder(tmp_path, unsafe=False)
    assert (change.name, change.after) == ("a.mjs", "const a = 1; f(a);")
    assert [each.name for each in changes_in_folder(tmp_path, unsafe=True)] == ["a.mjs", "b.js"]
    assert {name: (tmp_path / name).read_text() for name in sources} == sources


def test_harm_fails_the_run_and_shows_the_change(tmp_path, monkeypatch, capsys):
    (tmp_path / "a.mjs").write_text("var a = 1; f(a);")
    (tmp_path / "b.tsrx").write_text("export const b = <p></p>;")
    monkeypatch.setattr(sys, "argv", ["fix_safety", "anywhere", str(tmp_path)])
    monkeypatch.setattr(tool, "ask_node", lambda _, __, changes: ("5", {changes[0].path: ["why"]}))
    assert tool.main() == 1
    printed = capsys.readouterr().out
    assert printed.startswith("a.mjs\n  why\n@@ -1 +1 @@\n-var a = 1; f(a);\n+const a = 1; f(a);\n")
    assert "Not judged: tsrx" in printed
