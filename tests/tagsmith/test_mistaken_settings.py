"""Each value of the wrong type in a settings file is refused, with what was expected."""

import pytest


@pytest.mark.parametrize(
    ("name", "text", "complaint"),
    [
        (".prettierrc", '{"tabWidth": true}', "a whole number"),
        (".prettierrc", '{"tabWidth": 2.5}', "a whole number"),
        (".prettierrc", '{"trailingComma": ["all"]}', "trailingComma"),
        (".prettierrc", '{"overrides": [1]}', "a list of tables"),
        (".prettierrc", '{"overrides": [{"files": [1]}]}', "a pattern or a list of patterns"),
        (".prettierrc", '{"requirePragma": 1}', "true or false"),
        ("tagsmith.toml", "ignoreFiles = []", "It belongs under `fmt` or `lint`"),
        ("tagsmith.toml", "tabWidht = 1", "It belongs under `style`"),
    ],
)
def test_the_formatter_refuses(project, name, text, complaint):
    project.write({name: text, "a.js": ""})
    outcome = project.run("fmt", "a.js")
    assert outcome.status == 2
    assert complaint in outcome.err


@pytest.mark.parametrize(
    ("files", "complaint"),
    [
        ({"tagsmith.toml": "[globals]\na = 1"}, '"readonly", "writable" or "off"'),
        ({"eslint-suppressions.json": '{"a.js": {"no-var": {"count": -1}}}'}, "a whole number"),
    ],
)
def test_the_linter_refuses(project, files, complaint):
    project.write({**files, "a.js": ""})
    outcome = project.run("lint", "a.js")
    assert outcome.status == 2
    assert complaint in outcome.err


@pytest.mark.parametrize(
    ("plugin", "complaint"), [("", "defines no `Rule`"), ("import absent", "named 'absent'")]
)
def test_a_broken_plugin_is_not_taken_for_one_of_eslints(project, plugin, complaint):
    project.write({"b.py": plugin, "a.js": ""})
    error = project.run("lint", "--plugin", "b.py", "a.js").err
    assert complaint in error
    assert "ESLint" not in error


def test_the_place_of_a_mistake_is_not_in_a_comment(project):
    project.write({"tagsmith.toml": "[style]\n# semi = 3\nsemi = 3\n", "a.js": ""})
    assert "tagsmith.toml:3:1" in project.run("fmt", "a.js").err


def test_a_given_file_must_hold_settings(project):
    project.write({"package.json": "{}", "a.js": ""})
    assert "holds no settings" in project.run("fmt", "--config", "package.json", "a.js").err


@pytest.mark.parametrize(
    ("files", "source", "expected"),
    [
        ({".prettierrc": '{"tabWidth": 3.0}'}, "{a}", "{\n   a;\n}\n"),
        ({".prettierrc": "embeddedLanguageFormatting: off"}, "css`a:b`", "css`a:b`;\n"),
        ({".editorconfig": "[*]\n#indent_size=8\n[a\nindent_size=3"}, "{a}", "{\n   a;\n}\n"),
        ({".editorconfig": "[*]\nindent_size=0"}, "{a}", "{\n  a;\n}\n"),
        ({".editorconfig": "[*]\nindent_style=space\nindent_size=tab"}, "{a}", "{\n  a;\n}\n"),
        ({".editorconfig": "[*]\ninsert_final_newline=false"}, "a", "a;\n"),
        ({".prettierrc/a": ""}, "a", "a;\n"),
    ],
)
def test_what_only_looks_mistaken_is_read(project, files, source, expected):
    project.write(files)
    assert project.run("fmt", "--stdin-filepath", "a.js", stdin=source.encode()).out == expected
