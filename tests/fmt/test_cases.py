"""Each `cases/NAME.ext` formats to `NAME.expected.ext`, losslessly and for good.

A first line that holds `options: {...}` gives the style, and may name a `dialect`.
"""

import pytest

from fastlex.parsing import parse
from fastlex.view import Token, root_of
from fmt.formatting import format_source
from tools.agreement.cases import all_cases


def leaves(node):
    pending = [node]
    while pending:
        item = pending.pop()
        if isinstance(item, Token):
            yield item.text
        else:
            pending += reversed(item.contents)


@pytest.mark.parametrize("case", all_cases(), ids=lambda case: case.name)
def test_case(case):
    source, expected, dialect = case.source, case.expected, case.dialect
    assert "".join(leaves(root_of(parse(source, dialect)))) == source.decode()
    assert format_source(source, dialect, case.options).decode() == expected.decode()
    assert format_source(expected, dialect, case.options) == expected
