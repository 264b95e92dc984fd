"""Runs `findings/*.txt`: sources with the place, the words and the fix of each finding.

`tools.agreement.snippets` describes the format. A heading is a rule, a dialect, and maybe the
rule's setting in JSON. A finding is `! offset «place» message`, then `-> text` for what its fix
makes of the source, or `~> text` if the fix is unsafe. Of `syntax`, only the first one is listed.
"""

import json
from functools import cache
from pathlib import Path

import pytest

from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules
from tools.agreement.snippets import as_line, entries_in, problem_line

ENTRIES = list(entries_in(Path(__file__).with_name("findings")))


@cache
def linter_for(rule, setting=None):
    settings = {rule: json.loads(setting)} if setting else {}
    return Linter(choose(built_in_rules(), settings, select=[rule]))


def describe(heading, source):
    rule, dialect, *setting = heading.split(maxsplit=2)
    findings = linter_for(rule, *setting).lint(source, dialect)
    for finding in findings[:1] if rule == "syntax" else findings:
        yield problem_line(source, finding.start, finding.end, finding.message)
        if finding.fix:
            fixed = source
            for edit in reversed(finding.fix.edits):
                fixed = fixed[: edit.start] + edit.text.encode() + fixed[edit.end :]
            yield as_line((b"-> " if finding.fix.safe else b"~> ") + fixed)


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.name)
def test_findings(entry):
    assert list(describe(entry.heading, entry.source)) == entry.description
