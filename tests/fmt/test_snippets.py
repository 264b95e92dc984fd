"""Runs `snippets/*.txt`, whose format `tools.agreement.snippets` describes."""

import pytest

from fmt.formatting import FormatError, format_source
from tools.agreement.snippets import all_snippets, problem_line

SNIPPETS = all_snippets()


def each_snippet(*, is_refused):
    chosen = [snippet for snippet in SNIPPETS if snippet.is_refused == is_refused]
    return pytest.mark.parametrize("snippet", chosen, ids=lambda snippet: snippet.name)


@each_snippet(is_refused=False)
def test_output(snippet):
    output = format_source(snippet.source, snippet.dialect, snippet.options)
    assert output.decode() == snippet.expected.decode()


@each_snippet(is_refused=True)
def test_refusal(snippet):
    with pytest.raises(FormatError) as refusal:
        format_source(snippet.source, snippet.dialect, snippet.options)
    first = refusal.value.problems[0]
    assert problem_line(snippet.source, first.start, first.end, first.message) == snippet.result
