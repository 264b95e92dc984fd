"""Programs and settings written for a released version keep working.

The files beside this one are copies from its manual. Add to them at a release, and never edit them.
"""

import doctest
import json
import re
import subprocess
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

import tagsmith

HERE = Path(__file__).parent
NAMES = re.findall(r"^(\w\S*)\n((?: .*\n)+)", (HERE / "names.txt").read_text(), re.M)


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(HERE.parents[1]))

    def run_in_project(files, *arguments):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        command = [sys.executable, "-m", "tagsmith", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    return run_in_project


def test_the_examples_of_the_python_api():
    results = doctest.testfile(str(HERE / "python-api.txt"), module_relative=False)
    assert (results.failed, results.attempted) == (0, 8)


@pytest.mark.parametrize(("module", "names"), NAMES, ids=[module for module, _ in NAMES])
def test_each_name_can_be_imported(module, names):
    def exists(name):
        *owners, last = name.split(".")
        return hasattr(reduce(getattr, owners, import_module(module)), last)

    assert [name for name in names.split() if not exists(name)] == []


def test_each_rule_keeps_its_name():
    assert tagsmith.lint("", "js", select=(HERE / "rules.txt").read_text().split()) == []


def test_the_custom_rule(run, tmp_path):
    flags = ("lint", "--plugin", str(HERE / "acme_rules.py"), "--select", "acme")
    (finding,) = json.loads(
        run({"a.js": "console.log(1);\n"}, *flags, "--output-format=json").stdout
    )
    assert (finding["rule"], finding["line"], finding["column"]) == ("acme/no-console-log", 1, 1)
    run({}, *flags, "--fix", "--unsafe-fixes")
    assert (tmp_path / "a.js").read_text() == "logger.log(1);\n"


@pytest.mark.parametrize("name", ["tagsmith.toml", "pyproject.toml"])
def test_the_settings(name, run, tmp_path):
    settings = (HERE / "settings.toml").read_text()
    if name == "pyproject.toml":
        settings = "[tool.tagsmith]\n" + re.sub(r"(?m)^(\[+)", r"\1tool.tagsmith.", settings)
    source = 'if (a) { debugger; go("b") }\n'
    sources = dict.fromkeys(("a.js", "vendor/b.js", "c.min.js", "staticresources/x/d.js"), source)
    assert run({name: settings, **sources}, "fmt").returncode == 0
    formatted = "if (a) {\n  debugger;\n  go('b');\n}\n"
    expected = [formatted, source, source, formatted.replace("  ", "    ")]
    assert [(tmp_path / each).read_text() for each in sources] == expected
    linted = run({}, "lint", "--select", "no-debugger", "--output-format=json")
    found = [(each["file"], each["severity"]) for each in json.loads(linted.stdout)]
    assert ("a.js", "warning") in found
