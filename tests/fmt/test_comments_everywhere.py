"""A comment in any gap between two tokens of a sample is kept, and the result is stable."""

from pathlib import Path

import pytest

from fastlex.parsing import parse
from fastlex.view import root_of
from fmt.formatting import format_source

HERE = Path(__file__).parent
DIALECTS = {".jsx": "js", ".tsrx": "tsrx-auto"}  # the others are named like their extension
SAMPLES = sorted(
    path
    for folder in ("js", "tsrx")
    for path in (HERE / folder / "cases").glob("*.expected.*")
    if b"prettier-ignore" not in path.read_bytes()
)
COMMENTS = [b"/* probe */", b" // probe\n", b"\n// probe\n", b"\n/* probe */\n"]


def with_a_comment_in_each_gap(statement, dialect):
    """Where the comment is one, and leaves the program valid."""
    text = statement.text.encode()
    for token in statement.tokens[1:]:
        gap = token.start - statement.start
        for comment in COMMENTS:
            source = text[:gap] + comment + text[gap:]
            tree = parse(source, dialect)
            if not tree.has_syntax_errors:
                yield source


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: f"{path.parts[-3]}/{path.name}")
@pytest.mark.parametrize("options", [{}, {"semi": False, "printWidth": 40}], ids=["plain", "tight"])
def test_a_comment_in_every_gap(path, options):
    tree = parse(path.read_bytes(), DIALECTS.get(path.suffix, path.suffix[1:]))
    tried = 0
    for statement in root_of(tree).statements:
        for source in with_a_comment_in_each_gap(statement, tree.dialect):
            output = format_source(source, tree.dialect, options)
            assert output.count(b"probe") == 1, source.decode()
            assert format_source(output, tree.dialect, options) == output, source.decode()
            tried += 1
    assert tried
