"""What the generated recipes and modes must hold for the editors to accept them."""

import re
import tomllib

import pytest

from tools.editors import helix, vscode
from tools.generate import ROOT


def test_a_language_that_helix_lacks_has_what_helix_requires():
    recipe = tomllib.loads((ROOT / "editors/helix/languages.toml").read_text(encoding="utf-8"))
    built_in = {name for name, *_ in helix.BUILT_IN.values()}
    added = [each for each in recipe["language"] if each["name"] not in built_in]
    assert {"tsrx", "visualforce", "wml", "domex"} <= {each["name"] for each in added}
    assert all(each["scope"] and each["file-types"] for each in added)


def test_saving_is_turned_on_in_each_mode_and_its_dedicated_twin():
    [languages] = vscode.on_save_settings()
    for name in ("tsrx", "visualforce", "wml", "domex", "graphql"):
        assert f"[{name}]" in languages and f"[tagsmith-{name}]" in languages


@pytest.mark.parametrize(
    "line, change",
    [
        ("@if (a) {", 1),
        ("<apex:page a='{!b}'>", 1),
        ("<li onClick={() => f()}>", 1),
        ("<>", 1),
        ("{% if a == b %}", 1),
        ("{% fun f (a: A) %}", 1),
        ("{% fun f (a: A) = a %}", 0),
        ("{% use part a %}", 0),
        ("<br>", 0),
        ("<a />", 0),
        ("<a>b</a>", 0),
        ("  </a>", -1),
        ("{% endif %}", -1),
        ("}", -1),
    ],
)
def test_indentation(line, change):
    assert bool(re.search(vscode.OPENS, line)) - bool(re.search(vscode.CLOSES, line)) == change
