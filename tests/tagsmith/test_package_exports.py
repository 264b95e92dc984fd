"""A shared settings package is found through the patterns of its `exports`, as Node finds it."""

import json

import pytest

EXPORTS = {"./a/*.json": "./one/*.json", "./*": "./two.json"}


@pytest.mark.parametrize(
    ("subpath", "width"), [("a/b.json", 1), ("a/b.json5", 2), ("c/b.json", 2), ("a/.json", 2)]
)
def test_a_pattern_must_match_at_both_ends(project, subpath, width):
    project.write(
        {
            ".prettierrc": json.dumps(f"style/{subpath}"),
            "node_modules/style/package.json": json.dumps({"exports": EXPORTS}),
            "node_modules/style/one/b.json": '{"tabWidth": 1}',
            "node_modules/style/two.json": '{"tabWidth": 2}',
        }
    )
    outcome = project.run("fmt", "--stdin-filepath", "a.js", stdin=b"{a}")
    assert outcome.out == f"{{\n{' ' * width}a;\n}}\n"
