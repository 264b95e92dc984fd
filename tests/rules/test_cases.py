"""Runs `cases/*.txt`, whose format `tools.fix_safety.cases` describes."""

import pytest

from lint.fixing import fix_source
from lint.linter import Linter
from lint.settings.selection import choose, rules_named
from rules import built_in_rules
from tools.fix_safety.cases import all_cases


@pytest.mark.parametrize("case", list(all_cases()), ids=lambda case: case.name)
def test_case(case):
    linter = Linter(choose(built_in_rules(), {case.rule: case.setting}, select=[case.rule]))
    source, dialect = case.source.encode(), case.dialect
    if case.verdict == "->":
        assert fix_source(linter, source, dialect).source.decode() == case.text
    elif case.verdict == "~>":
        assert fix_source(linter, source, dialect).source == source
        assert fix_source(linter, source, dialect, unsafe=True).source.decode() == case.text
    else:
        name = rules_named(case.rule, built_in_rules())[0].name
        found = [finding.rule for finding in linter.lint(source, dialect)]
        assert found == ([] if case.verdict == "ok" else [name] * int(case.verdict))
