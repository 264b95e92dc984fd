"""Each `cases/NAME.ext` formats to `NAME.expected.ext`, losslessly and for good.

A first line that holds `options: {...}` gives the style, and may name a `dialect`.
"""

import json
import re
from pathlib import Path

import pytest

from fastlex.languages import dialect_of_file
from fastlex.parsing import parse
from fastlex.view import Token, root_of
from fmt.formatting import format_source

HERE = Path(__file__).parent
SOURCES = sorted(path for path in HERE.glob("*/cases/*") if ".expected" not in path.suffixes)


def leaves(node):
    pending = [node]
    while pending:
        item = pending.pop()
        if isinstance(item, Token):
            yield item.text
        else:
            pending += reversed(item.contents)


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: f"{path.parts[-3]}/{path.name}")
def test_case(path):
    source = path.read_bytes()
    expected = path.with_suffix(f".expected{path.suffix}").read_bytes()
    header = re.match(rb".*?options: (\{.*\})", source)
    options = json.loads(header[1]) if header else {}
    dialect = options.pop("dialect", dialect_of_file(path.name) or path.suffix[1:])

    assert "".join(leaves(root_of(parse(source, dialect)))) == source.decode()
    assert format_source(source, dialect, options).decode() == expected.decode()
    assert format_source(expected, dialect, options) == expected
