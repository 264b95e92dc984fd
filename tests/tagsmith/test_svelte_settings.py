"""Which settings make a walk take Svelte's files, and how the plugin's options reach them."""

import json

import pytest

SOURCE = "<input value={value}>\n"
FENCE = f"```svelte\n{SOURCE}```\n"


@pytest.mark.parametrize(
    ("name", "settings", "expected"),
    [
        (".prettierrc", "{}", SOURCE),
        (".prettierrc", '{"plugins": ["prettier-plugin-svelte"]}', "<input {value} />\n"),
        (".oxfmtrc.json", '{"svelte": false}', SOURCE),
        (".oxfmtrc.json", '{"svelte": true}', "<input {value} />\n"),
        (".oxfmtrc.json", '{"svelte": {"allowShorthand": false}}', "<input value={value} />\n"),
    ],
)
def test_files_and_fences_need_the_plugin_named(project, name, settings, expected):
    project.write({name: settings, "a.svelte": SOURCE, "a.md": FENCE})
    project.run("fmt")
    assert project.read("a.svelte") == expected
    assert project.read("a.md") == FENCE.replace(SOURCE, expected)


@pytest.mark.parametrize(
    ("language", "expected"), [("html", SOURCE), ("svelte", "<input {value} />\n")]
)
def test_languages_must_list_svelte_itself(project, language, expected):
    project.write({"tagsmith.toml": f'languages = ["{language}"]\n', "a.svelte": SOURCE})
    project.run("fmt")
    assert project.read("a.svelte") == expected


def test_only_other_plugins_are_said_not_to_run(project):
    plugins = ["./node_modules/prettier-plugin-svelte/plugin.js", "prettier-plugin-other"]
    project.write({".prettierrc": json.dumps({"plugins": plugins}), "a.svelte": SOURCE})
    assert "plugins: prettier-plugin-other\n" in project.run("fmt").err


def test_the_options_are_flags(project):
    project.write({"a.svelte": "<script></script><input {value}>"})
    order = "--svelte-sort-order=markup-options-scripts-styles"
    project.run("fmt", "a.svelte", order, "--no-svelte-allow-shorthand")
    assert project.read("a.svelte") == "<input value={value} />\n\n<script></script>\n"
