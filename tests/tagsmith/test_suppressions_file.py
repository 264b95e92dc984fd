"""`eslint-suppressions.json`, and `--statistics`."""

import json

import pytest

FILE = "eslint-suppressions.json"


def entries(project):
    listed = json.loads(project.read(FILE))
    return {
        key: {name: each["count"] for name, each in rules.items()} for key, rules in listed.items()
    }


def listing(**files):
    counted = {
        f"{name}.js": {rule: {"count": count} for rule, count in rules.items()}
        for name, rules in files.items()
    }
    return json.dumps(counted)


def test_suppress_all_accepts_todays_errors_and_no_more(project):
    project.write({"src/a.js": "debugger; debugger; if (!!a) b(<a c c />);", "b.js": "f();"})
    assert project.run("lint", "--suppress-all").status == 0
    assert entries(project) == {"src/a.js": {"no-debugger": 2, "react/jsx-no-duplicate-props": 1}}
    outcome = project.run("lint")
    assert (outcome.status, "3 suppressed" in outcome.err) == (0, True)
    assert "no-extra-boolean-cast" in outcome.out
    project.write({"src/a.js": "debugger; debugger; debugger;"})
    outcome = project.run("lint")
    assert (outcome.status, outcome.out.count("no-debugger")) == (1, 3)


def test_the_format_is_eslints(project):
    project.write({"a.js": "debugger; {}"})
    assert project.run("lint", "--suppress-rule", "no-debugger").status == 1
    assert (
        project.read(FILE)
        == '{\n  "a.js": {\n    "no-debugger": {\n      "count": 1\n    }\n  }\n}'
    )


def test_pruning_lowers_counts_and_keeps_what_did_not_run(project):
    others = {"curly": 1, "import/order": 4}
    counts = {"@typescript-eslint/no-unused-vars": 3, "no-empty": 1, **others}
    before = listing(a=counts, broken={"no-empty": 1}, gone={"no-empty": 1})
    project.write({FILE: before, "a.js": "export {}; let b;", "broken.js": "("})
    outcome = project.run("lint", "a.js")
    assert (outcome.status, "--prune-suppressions" in outcome.err) == (0, True)
    assert "prune" not in project.run("lint", "a.js", "--pass-on-unpruned-suppressions").err
    assert project.read(FILE) == before
    project.run("lint", "--prune-suppressions")
    assert entries(project) == {
        "a.js": {"@typescript-eslint/no-unused-vars": 1, **others},
        "broken.js": {"no-empty": 1},
    }


def test_a_syntax_error_is_never_suppressed(project):
    project.write({"a.js": "let a, a;"})
    assert project.run("lint", "--suppress-all").status == 1
    assert entries(project) == {}


@pytest.mark.parametrize(
    ("text", "flags", "complaint"),
    [
        ("{", [], f"{FILE}:1:2"),
        ('{"a.js": {"no-empty": {"count": "1"}}}', [], "`count` must be a whole number"),
        ("{}", ["--suppress-rule", "no-debuger"], "Did you mean `no-debugger`?"),
        ("{}", ["--suppress-all", "--diff"], "cannot be changed"),
        ("{}", ["--suppressions-location", "other.json"], "no such file"),
        ("{}", ["--suppressions-location", "no/folder.json", "--suppress-all"], "Cannot write"),
    ],
)
def test_mistakes(project, text, flags, complaint):
    project.write({FILE: text, "a.js": ""})
    outcome = project.run("lint", *flags)
    assert (outcome.status, complaint in outcome.err) == (2, True)


def test_statistics(project):
    project.write({"a.js": "if (!!a) debugger;", "b.js": "debugger;"})
    outcome = project.run("lint", "--statistics")
    assert (
        outcome.out == "2  error    no-debugger\n1  warning  no-extra-boolean-cast  (1 fixable)\n"
    )
    assert outcome.status == 1
    outcome = project.run("lint", "--statistics", "--quiet", "--output-format", "json")
    assert json.loads(outcome.out) == [
        {"rule": "no-debugger", "severity": "error", "count": 2, "fixable": 0}
    ]
