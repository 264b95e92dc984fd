"""The examples in each rule's docstring do what the docstring says."""

import os
import re

import pytest

from fastlex.parsing import LANGUAGES
from lint.documentation import examples_of, summary_of
from lint.fixing import fix_source
from lint.linter import Linter
from lint.project import Project
from lint.settings.selection import choose
from rules import built_in_rules
from tagsmith.dialects import dialect_named
from tagsmith.files.disk import Disk

every_rule = pytest.mark.parametrize("rule", built_in_rules(), ids=lambda rule: rule.name)


def project_of(rule):
    """The files that the examples are "Given", around the one that they are "in"."""
    if not (own := re.search(r"(?m)^Bad, in `(.+)`:", rule.documentation)):
        return Project()
    given = re.findall(r"(?ms)^Given `([^`]+)`:\n\n```[\w-]+\n(.*?)^```", rule.documentation)
    root = os.path.abspath("/imagined")
    given.append((own[1], examples_of(rule)[0].source))
    files = {os.path.join(root, path): text.encode() for path, text in given}
    return Project(path=os.path.join(root, own[1]), files=Disk(files))


@every_rule
def test_has_a_summary_and_both_sorts_of_example(rule):
    verdicts = {example.verdict for example in examples_of(rule)}
    assert summary_of(rule).endswith(".")
    assert "Bad" in verdicts
    assert verdicts & {"Good", "Fixed"}


@every_rule
def test_examples(rule):
    linter = Linter(choose(built_in_rules(), select=[rule.name])).within(project_of(rule))
    for example in examples_of(rule):
        source = example.source.encode()
        dialect = (
            example.dialect if example.dialect in LANGUAGES else dialect_named(example.dialect)
        )
        reported = {finding.rule for finding in linter.lint(source, dialect)}
        if example.verdict == "Bad":
            assert rule.name in reported
            bad = source
        else:
            assert not reported
        if example.verdict == "Fixed":
            assert fix_source(linter, bad, dialect, unsafe=True).source == source


def test_names_are_unique():
    names = [rule.name for rule in built_in_rules()]
    assert len(names) == len(set(names))
