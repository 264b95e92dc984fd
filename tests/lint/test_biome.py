"""Biome's comments silence the twins of its rules."""

import pytest

from lint.settings.biome import GROUPS, twins_in
from rules import built_in_rules


def test_every_twin_is_one_of_our_rules():
    twins = {ours for group in GROUPS for ours, *_ in twins_in(group).values()}
    assert twins <= {rule.name for rule in built_in_rules()}


@pytest.mark.parametrize(
    ("comment", "left"),
    [
        ("biome-ignore lint/suspicious/noDebugger: why", 3),
        ("biome-ignore lint/suspicious/noVar(a) lint/suspicious/noDebugger: why", 2),
        ("biome-ignore-all lint/suspicious: why", 0),
        ("biome-ignore-start lint: why", 1),
        ("biome-ignore lint/suspicious/noAlert: why", 4),
        ("biome-ignore format: why", 4),
    ],
)
def test_comments(linter_for, comment, left):
    end = "// biome-ignore-end lint: why" * ("start" in comment)
    source = f"// {comment}\ndebugger; var a;\ndebugger;\n{end}\ndebugger;"
    assert len(linter_for("no-debugger", "no-var").lint(source.encode(), "js")) == left
