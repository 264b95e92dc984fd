"""How settings and flags reach Astro's components."""

import json

import pytest

import tagsmith

PLUGIN = "prettier-plugin-astro"
SOURCE = "<Card {a} b={b}></Card>\n"
FENCE = f"```astro\n{SOURCE}```\n"


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, SOURCE),
        ({"plugins": [PLUGIN]}, "<Card {a} b={b} />\n"),
        ({"plugins": [PLUGIN], "astroAllowShorthand": True}, "<Card {a} {b} />\n"),
    ],
)
def test_files_and_fences_need_the_plugin_named(project, settings, expected):
    project.write({".prettierrc": json.dumps(settings), "a.astro": SOURCE, "a.md": FENCE})
    project.run("fmt")
    assert project.read("a.astro") == expected
    assert project.read("a.md") == FENCE.replace(SOURCE, expected)


def test_the_options_are_flags(project):
    project.write({"a.astro": "---\nkept( )\n---\n<b {a}>\nc\n</b>"})
    flags = "--astro-skip-frontmatter --no-astro-allow-shorthand --astro-compress-html=none"
    project.run("fmt", "a.astro", *flags.split())
    assert project.read("a.astro") == "---\nkept( )\n---\n\n<b a={a}> c </b>\n"


@pytest.mark.parametrize("value", [1, "true", "xml"])
def test_other_values_are_refused(value):
    with pytest.raises(tagsmith.TagsmithError, match="must be one of"):
        tagsmith.format(SOURCE, dialect="astro", astroCompressHTML=value)


def test_a_text_does_not_become_a_byte_order_mark():
    assert tagsmith.format("\n\ufeffa", dialect="astro") == " \ufeffa\n"


def test_the_imports_of_front_matter_and_scripts_are_sorted(project):
    def component(*names):
        lines = [f'import {name} from "{name}";\n' for name in names]
        return f"---\n{''.join(lines)}---\n\n<script>\n  {'  '.join(lines)}</script>\n"

    project.write({".oxfmtrc.json": '{"sortImports": {}}', "a.astro": component("b", "a")})
    project.run("fmt", "a.astro")
    assert project.read("a.astro") == component("a", "b")
