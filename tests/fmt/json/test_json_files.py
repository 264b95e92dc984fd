"""A file's name picks its dialect of JSON."""

import pytest

from tagsmith.dialects import dialect_of


@pytest.mark.parametrize(
    ("path", "dialect"),
    [
        ("tsconfig.json", "json"),
        ("app/.babelrc", "json"),
        ("state.tfstate.backup", "json"),
        ("app/package.json", "json-stringify"),
        ("package-lock.json", "json-stringify"),
        ("team.code-workspace", "jsonc"),
        ("renovate.json5", "json5"),
    ],
)
def test_a_request_for_javascript_leaves_it_json(path, dialect):
    assert dialect_of(path) == dialect_of(path, "js") == dialect_of(path, "ts") == dialect


def test_another_dialect_of_json_can_be_asked_for():
    assert dialect_of("a.json", "jsonc") == "jsonc"
