"""A project may have modules with the names of ours, or of any that we import. None is run."""

import re
import sys
from pathlib import Path

import pytest

import tagsmith.plugin

ROOT = Path(__file__).parents[2]
TRAP = "raise SystemExit('the project ran')\n"
PACKAGES = {f"{name}/__init__.py": TRAP for name in ("rules", "lint", "fmt")}
MODULES = {f"{name}.py": TRAP for name in ("rules", "lint", "fmt")}
LIBRARIES = {f"{name}.py": TRAP for name in ("fastlex", "json", "pickle", "select", "tomllib")}
SOURCES = {"tagsmith.toml": "", **{f"src/{number}.js": "debugger;\n" for number in range(40)}}
COMMAND = "from tagsmith.cli import run_and_exit; run_and_exit()"
WITHOUT_FORK = """
import os, tagsmith.workers.pools as pools
del os.fork
pools.ITEMS_PER_SPAWN, pools._usable_cores = 2, lambda: 2
"""
PLUGIN = re.findall(r"(?s)```python\n(.*?)```", (ROOT / "docs/custom-rules.md").read_text())[0]


def run(project, *arguments):
    process = project.start(*arguments, text=True)
    out, err = process.communicate()
    return process.returncode, out + err


@pytest.mark.parametrize("own", [PACKAGES, MODULES | LIBRARIES], ids=["packages", "modules"])
def test_python_dash_m(project, own):
    project.write(own | SOURCES)
    status, output = run(project, "-m", "tagsmith", "lint", "src", "--output-format=json")
    assert (status, output.count("no-debugger")) == (1, 40)
    assert run(project, "-m", "tagsmith", "fmt", "--check", "src")[0] == 0


@pytest.mark.parametrize(("command", "status"), [("lint", 1), ("fmt", 0)])
def test_the_short_commands(project, command, status):
    project.write({name: TRAP for name in PACKAGES if not name.startswith(command)} | SOURCES)
    assert run(project, "-m", command, "src")[0] == status


@pytest.mark.parametrize("start", ["", WITHOUT_FORK], ids=["forked", "spawned"])
def test_the_command_with_the_project_on_the_path(project, start):
    project.write(PACKAGES | SOURCES)
    status, output = run(project, "-c", start + COMMAND, "lint", "src")
    assert (status, output.splitlines()[-1].split(",")[0]) == (1, "40 errors in 40 files")


def test_an_entry_point_in_the_working_folder_is_not_loaded(project):
    entries = {"own.egg-info/entry_points.txt": "[tagsmith.rules]\nown = own\n", "own.py": TRAP}
    project.write({**entries, "own.egg-info/PKG-INFO": "Name: own\n", "a.js": ""})
    assert run(project, "-m", "tagsmith", "lint", "a.js")[0] == 0


@pytest.mark.parametrize("name", ["acme_rules", "rules/acme.py"])
def test_the_plugin_of_the_manual(project, name):
    project.write({**PACKAGES, "acme_rules.py": PLUGIN, "rules/acme.py": PLUGIN})
    project.write({"a.js": "console.log(1);"})
    status, output = run(project, "-m", "tagsmith", "lint", "--plugin", name, "a.js")
    assert (status, "[acme/no-console-log]" in output) == (0, True)


def test_a_plugin_that_is_named_like_one_of_our_modules(project):
    assert "Give the path" in project.run("lint", "--plugin", "rules.acme").err


@pytest.mark.parametrize("first", ["", "import rules, lint, fmt"])
def test_a_program_keeps_its_own_modules_and_calls_the_api(project, first):
    project.write(dict.fromkeys(("rules/__init__.py", "lint.py", "fmt.py"), "own = 'own'"))
    program = f"""{first}
import tagsmith, acme_rules
print(tagsmith.format("a  =  1", "js").strip(), tagsmith.fix("<A></a>;", "jsx"))
import rules, lint, fmt
found = tagsmith.lint("debugger; console.log(1);", "js", custom_rules=[acme_rules.rule])
print(*(each.rule for each in found), tagsmith.parse("a", "ts").root.kind)
import rules as again
print(rules.own, lint.own, fmt.own, again is rules)
"""
    project.write({"acme_rules.py": PLUGIN})
    assert run(project, "-c", program) == (
        0,
        "a = 1; <A></A>;\nno-debugger acme/no-console-log Program\nown own own True\n",
    )


def test_the_public_names_are_the_old_ones():
    assert tagsmith.plugin.Rule is sys.modules["lint"].Rule
    assert tagsmith.plugin.MarkupText is sys.modules["lint.markup"].Text
    assert all(hasattr(tagsmith.plugin, name) for name in tagsmith.plugin.__all__)
