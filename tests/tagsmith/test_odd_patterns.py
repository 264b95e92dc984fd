"""No pattern stalls a command or ends it in a traceback, wherever it is written."""

import json

import pytest

WORDS, NAME = "{a,b}" * 26 + ".js", "ab" * 13 + ".js"
ENDLESS = ["{*,?}" * 26, "{a/,b/}" * 26, "{1..999999999}", "{" * 5000]


def prettierrc(pattern):
    override = {"files": pattern, "options": {"tabWidth": 3}}
    return {".prettierrc": json.dumps({"overrides": [override]})}


def tagsmith_toml(pattern):
    return {"tagsmith.toml": f"[[overrides]]\nfiles = '{pattern}'\nstyle.tabWidth = 3"}


def editorconfig(pattern):
    return {".editorconfig": f"root = true\n[{pattern}]\nindent_size = 3"}


@pytest.mark.parametrize("place", [prettierrc, tagsmith_toml, editorconfig])
def test_many_choices_of_words_still_match(project, place):
    project.write(place(WORDS))
    assert (list(project.settings(NAME)), project.settings("ab.js")) == (["tabWidth = 3"], {})


def test_many_choices_of_words_on_the_command_line(project):
    project.write({f"src/{NAME}": "", "src/c.js": ""})
    assert project.found("{src,lib}/" + WORDS) == [f"src/{NAME}"]
    assert project.found("src", "!{src,lib}/" + WORDS) == ["src/c.js"]
    assert "too many alternatives" in project.run("lint", "--ignore-pattern", WORDS).err


@pytest.mark.parametrize(
    ("place", "pattern", "start"),
    [(prettierrc, each, ".prettierrc:1:18") for each in ENDLESS]
    + [(tagsmith_toml, ENDLESS[0], "tagsmith.toml:2:1")]
    + [(editorconfig, ENDLESS[0], ".editorconfig:2:1")],
    ids=lambda each: str(each)[:12],
)
def test_other_endless_braces_are_refused_where_they_stand(project, place, pattern, start):
    project.write({**place(pattern), "a.js": ""})
    outcome = project.run("fmt", "a.js")
    assert (outcome.status, outcome.err.split(": ")[0]) == (2, start)
    assert "too many alternatives" in outcome.err


def test_init_names_an_ignore_pattern_that_it_cannot_spell_out(project):
    configs = [{"ignores": [WORDS]}, {"files": [WORDS], "rules": {"eqeqeq": 2}}]
    project.write({"eslint.config.js": f"export default {json.dumps(configs)}", NAME: "a == b"})
    assert "the ignore pattern" in project.run("init").out
    assert "[eqeqeq]" in project.run("lint", NAME).out


@pytest.mark.parametrize("pattern", ["*.{js,[a-Z]}", "[[a]", "[z-a]*", "*["])
def test_a_section_that_makes_no_sense_matches_nothing(project, pattern):
    project.write(editorconfig(pattern))
    assert project.settings("b.js") == {}


@pytest.mark.parametrize(("name", "matches"), [("a", 1), ("0", 1), ("3", 1), ("03", 0), ("4", 0)])
def test_a_range_among_alternatives(project, name, matches):
    project.write(editorconfig("{a,{0..3}}.js"))
    assert len(project.settings(f"{name}.js")) == matches


def test_a_number_with_too_many_digits(project):
    project.write({".editorconfig": "[*]\nmax_line_length = " + "9" * 5000})
    assert list(project.settings("a.js")) == ["printWidth = 268435456"]


def test_an_encoding_that_is_no_character_set(project):
    project.write({"tagsmith.toml": 'encoding = "punycode"', "a.js": "a = 1"})
    assert "not valid PUNYCODE" in project.run("fmt", "a.js").err


def test_options_that_are_nested_too_deeply_for_init(project):
    deep = '{"a":' * 700 + "1" + "}" * 700
    project.write({".eslintrc.json": '{"rules": {"no-empty": [2, ' + deep + "]}}"})
    assert "nested too deeply" in project.run("init").err
