"""What the table of cases cannot say: codes, and findings of several rules at once."""

import re
from pathlib import Path

import pytest

from lint.fixing import fix_source
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules


@pytest.fixture(scope="module")
def linter():
    return Linter(choose(built_in_rules(), select=["syntax", "tsrx/require-statement-container"]))


@pytest.mark.parametrize(
    ("dialect", "code"), [("tsrx", "TSRX1002"), ("tsx", None), ("tsrx-draft", None)]
)
def test_only_the_current_edition_has_codes(linter, dialect, code):
    findings = linter.lint(b"x = <><a></b></>", dialect)
    assert [(each.rule, each.code) for each in findings] == [("jsx-mismatched-tag", code)]


def test_one_run_shows_every_error(linter):
    source = b"""
    function App(props) @{
      <div a={...props}>
        @if (props.a) { <a /> <b /> } else { <i>{props.b;}</i> }
        <style apply={missing}>p { color: red; </style>
      </span>
    }
    """
    codes = [each.code for each in linter.lint(source, "tsrx")]
    assert codes == [f"TSRX{each}" for each in (1006, 2011, 1009, 1007, 3002, 3013, 1002)]


def test_an_error_in_a_stylesheet_has_its_place_in_the_file(linter):
    source = "é = <style>/* é */ @import 'a';</style>".encode()
    (finding,) = linter.lint(source, "tsrx")
    assert source[finding.start : finding.end] == b"@import 'a';"


def test_fixes_mend_one_error_beside_another(linter):
    outcome = fix_source(linter, b"x = @if (a) {} else {};\ny = (;", "tsrx")
    assert outcome.source == b"x = @if (a) {} @else {};\ny = (;"


def test_a_body_with_two_outputs_needs_more_than_an_at_sign(linter):
    findings = linter.lint(b"function App() { <a />; <b /> }", "tsrx")
    assert [each.fix for each in findings if each.rule.startswith("tsrx/")] == [None]


@pytest.mark.parametrize(
    ("body", "mended"),
    [
        ("if (a) { const b = 1; <li /> }", "@if (a) { const b = 1; <li /> }"),
        (
            "switch (a) { case 1: { <li /> } default: { <b /> } }",
            "@switch (a) { @case 1: { <li /> } @default: { <b /> } }",
        ),
        ("switch (a) { case 1: <li /> }", "switch (a) { case 1: <li /> }"),
    ],
)
def test_control_flow_that_does_not_parse_as_text_is_told_its_sign(linter, body, mended):
    source = f"x = <ul>{body}</ul>".encode()
    assert f"write `@{body.split()[0]}`" in linter.lint(source, "tsrx")[0].message
    assert fix_source(linter, source, "tsrx").source.decode() == f"x = <ul>{mended}</ul>"


def test_an_error_elsewhere_does_not_make_it_safe_to_add_a_sign(linter):
    source = b"x = <ul>if (a) { <li /> }</ul>;\ny = (;"
    assert fix_source(linter, source, "tsrx").source == source


def test_the_manual_lists_each_code_with_its_rule():
    page = (Path(__file__).parents[2] / "docs" / "tsrx-errors.md").read_text(encoding="utf-8")
    listed = set(re.findall(r"(?m)^\| (TSRX\d+) \| `([\w-]+)` \|", page))
    assert listed == {(rule.code, rule.name) for rule in built_in_rules() if rule.code}


def test_opening_a_body_with_an_at_sign_changes_what_renders(linter):
    source = b"function App() { <a /> }"
    assert fix_source(linter, source, "tsrx").source == source
    assert fix_source(linter, source, "tsrx", unsafe=True).source == b"function App() @{ <a /> }"
