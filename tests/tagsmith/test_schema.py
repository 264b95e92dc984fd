"""The schema accepts what tagsmith accepts, and refuses its common mistakes."""

import json
import re
import tomllib
from pathlib import Path

import pytest
from jsonschema import Draft7Validator

from lint.settings.presets import PRESETS
from rules import built_in_rules
from tagsmith.settings.native import OVERRIDE_KEYS, TOP_KEYS
from tagsmith.settings.schema import settings_schema

SCHEMA = json.loads(settings_schema(built_in_rules()))
VALIDATOR = Draft7Validator(SCHEMA)
DOCS = Path(__file__).parents[2] / "docs"


def test_it_is_a_schema_with_every_key():
    Draft7Validator.check_schema(SCHEMA)
    assert {*TOP_KEYS, *OVERRIDE_KEYS} <= SCHEMA["definitions"].keys()


@pytest.mark.parametrize("page", ["settings.md", "linting.md"])
def test_the_documented_settings(page):
    examples = re.findall(r"(?s)```toml\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"))
    assert examples
    for example in examples:
        VALIDATOR.validate(tomllib.loads(example))


def test_the_settings_of_the_presets():
    known = SCHEMA["definitions"]["rules"]["properties"]
    for preset in PRESETS.values():
        VALIDATOR.validate({"rules": {name: preset[name] for name in preset.keys() & known}})


@pytest.mark.parametrize(
    ("settings", "is_valid"),
    [
        ("rules.curly = [2, 'multi', 'consistent']", True),
        ("rules.no-restricted-imports = ['warn', 'fs', { name = 'os' }]", True),
        ("rules.'react/jsx-key' = { severity = 1, warnOnDuplicates = true }", True),
        ("rules = { a11y = 'off', no-debugger = [0] }", True),
        ("presets = 'eslint'\nglobals.a = true\nlint.ignoreFiles = '.gitignore'", True),
        ("rules.curly = [2, 'some']", False),
        ("rules.curly = []", False),
        ("rules.no-debuger = 2", False),
        ("rules.no-debugger = { allow = true }", False),
        ("rules.no-console = { allow = 'log' }", False),
        ("style.printWidth = -1", False),
        ("environments = ['mars']", False),
        ("dialect = 'ts'", False),
        ("[[overrides]]\ndialect = 'ts'", False),
    ],
)
def test_it_agrees_with_the_command(project, settings, is_valid):
    project.write({"tagsmith.toml": settings, "a.js": ""})
    assert VALIDATOR.is_valid(tomllib.loads(settings)) == is_valid
    assert (project.run("lint").status == 0) == is_valid


def test_the_command_prints_it(project):
    assert json.loads(project.run("rule", "--schema").out) == SCHEMA
