"""Under oxfmt's settings, `fmt` sorts a `package.json`."""

import json

import pytest

UNTIDY = """{"_id": 1, "zeta": 1, "scripts": {"b": 1, "a": 1}, "dependencies": {"b": 1, "@a": 1},
"exports": {"types": 1, "default": 1}, "babel": {"env": {"b": 1, "a": 1}}, "keywords": ["b", "a"],
"devEngines": {"runtime": [{"version": 1, "name": 1}]}, "publishConfig": {"main": 1, "bin": 1},
"author": {"email": 1, "name": 1}, "files": ["b", "!a"], "name": 1}"""
SORTED = """{"name": 1, "keywords": ["a", "b"], "author": {"name": 1, "email": 1},
"files": ["b", "!a"], "exports": {"types": 1, "default": 1}, "publishConfig": {"bin": 1, "main": 1},
"scripts": {"b": 1, "a": 1}, "dependencies": {"@a": 1, "b": 1}, "babel": {"env": {"a": 1, "b": 1}},
"devEngines": {"runtime": [{"name": 1, "version": 1}]}, "zeta": 1, "_id": 1}"""
SCRIPTS = '{"scripts": {"b": 1, "a": 1}}'
UNKNOWN_FIRST = '{"new": 1, "name": 1}'


@pytest.mark.parametrize(
    "setting, name, source, expected",
    [
        (None, "package.json", UNTIDY, SORTED),
        (False, "package.json", UNTIDY, UNTIDY),
        (True, "composer.json", UNTIDY, UNTIDY),
        ({"sortScripts": True}, "package.json", SCRIPTS, '{"scripts": {"a": 1, "b": 1}}'),
        (True, "package.json", UNKNOWN_FIRST, UNKNOWN_FIRST),
        (True, "package.json", "[2, 1]", "[2, 1]"),
    ],
)
def test_manifests(project, setting, name, source, expected):
    project.write({".oxfmtrc.json": json.dumps({"sortPackageJson": setting}), name: source})
    assert project.run("fmt", name).status == 0
    assert project.read(name) == json.dumps(json.loads(expected), indent=2) + "\n"
