# compiled
"""Reads one JSX tag, or one expression in braces.

In a block's text they end with that text. As blocks of their own they take further lines, blank
ones too, for as long as those stay in the same quotes and list items.
"""

from fastlex.markdown.characters import PUNCTUATION, SPACE, is_digit, is_gap, is_letter, sort_of
from fastlex.markdown.containers import count_continued
from fastlex.markdown.kinds import Kind
from fastlex.markdown.raw_spans import RawSpan
from fastlex.markdown.state import Parser
from fastlex.mdx.scripts import Scripts, braces_end

FIRST_NON_ASCII = 0x80
FIRST_LEADING_BYTE = 0xC0  # of a character in UTF-8. Those below it continue one.


class Reader:
    """Where reading has got to.

    After an error `expected` says what was lacking. As in MDX, no more code is read from then on.
    """

    scripts: Scripts
    position: int
    takes_lines: bool
    expected: str

    def __init__(self, scripts: Scripts) -> None:
        self.scripts = scripts


def at_code(p: Parser, start: int) -> bool:
    """Whether a tag or an expression must start here. A `<` before a space is text."""
    if p.byte(start) == ord("<"):
        following = p.tree.byte(start + 1)
        return following != ord("\r") and not is_gap(following)
    return p.byte(start) == ord("{")


def read_code(p: Parser, r: Reader, start: int) -> RawSpan:
    """Read the tag or the expression at a position, and report it if it is malformed."""
    r.position = start
    kind: int = Kind.Expression
    if p.byte(start) == ord("{"):
        _read_braces(p, r)
    else:
        kind = _read_tag(p, r)
    if r.expected:
        _report_failure(p, r, start)
    return RawSpan(kind, 0 if r.expected else r.position)


def _report_failure(p: Parser, r: Reader, start: int) -> None:
    if p.byte(r.position) in (0, ord("\n")):
        p.fail_at(start, start + 1, "Expected {detail} before the end of this block", r.expected)
    else:
        end = r.position + 1
        while FIRST_NON_ASCII <= p.byte(end) < FIRST_LEADING_BYTE:
            end += 1
        p.fail_at(r.position, end, "Expected {detail} but found {found}", r.expected)
    p.failed = False  # the Markdown can still be read


def _read_tag(p: Parser, r: Reader) -> int:
    _eat(p, r, ord("<"))
    is_closing = _eat(p, r, ord("/"))
    if p.byte(r.position) != ord(">"):
        _read_tag_name(p, r)
    while not (is_closing or r.expected) and p.byte(r.position) not in (ord("/"), ord(">")):
        _read_attribute(p, r)
    is_self_closing = not is_closing and _eat(p, r, ord("/"))
    if p.byte(r.position) != ord(">"):
        _fail(r, "`>`")
    r.position += not r.expected
    if is_closing:
        return Kind.ClosingTag
    return Kind.SelfClosingTag if is_self_closing else Kind.OpeningTag


def _read_tag_name(p: Parser, r: Reader) -> None:
    _read_name(p, r, "the name of a tag")
    if _eat(p, r, ord(":")):
        _read_name(p, r, "a name")
        return
    while _eat(p, r, ord(".")):
        _read_name(p, r, "a name")


def _read_attribute(p: Parser, r: Reader) -> None:
    if p.byte(r.position) == ord("{"):
        _read_braces(p, r)
    else:
        _read_name(p, r, "an attribute or the end of the tag")
        if _eat(p, r, ord(":")):
            _read_name(p, r, "a name")
        if _eat(p, r, ord("=")):
            _read_value(p, r)
    _skip_gap(p, r)


def _read_value(p: Parser, r: Reader) -> None:
    opener = p.byte(r.position)
    if opener == ord("{"):
        _read_braces(p, r)
    elif opener not in (ord('"'), ord("'")):
        _fail(r, "a value in quotes or braces")
    elif not _move_to(p, r, p.find('"' if opener == ord('"') else "'", r.position + 1) + 1):
        _fail(r, "the closing quote")


def _read_name(p: Parser, r: Reader, what: str) -> None:
    if r.expected or not _starts_name(p, r.position):
        _fail(r, what)
        return
    while continues_name(p, r.position):
        r.position += 1
    _skip_gap(p, r)


def _starts_name(p: Parser, position: int) -> bool:
    byte = p.byte(position)
    if byte < FIRST_NON_ASCII:
        return is_letter(byte) or byte in (ord("_"), ord("$"))
    return not is_gap(byte) and sort_of(p.character(position)) not in (SPACE, PUNCTUATION)


def continues_name(p: Parser, position: int) -> bool:
    byte = p.byte(position)
    if byte >= FIRST_NON_ASCII:
        return not is_gap(byte)
    return is_letter(byte) or is_digit(byte) or byte in (ord("_"), ord("$"), ord("-"))


def _read_braces(p: Parser, r: Reader) -> None:
    """Read an expression. One that does not parse ends at the brace that balances its first."""
    end = braces_end(r.scripts, r.position)
    if end:
        if not _move_to(p, r, end):
            _fail(r, "`}`")
        return
    depth = 0
    while _move_to(p, r, r.position + 1):
        byte = p.tree.byte(r.position - 1)
        depth += (byte == ord("{")) - (byte == ord("}"))
        if depth == 0:
            return
    _fail(r, "`}`")


def _eat(p: Parser, r: Reader, byte: int) -> bool:
    if r.expected or p.byte(r.position) != byte:
        return False
    r.position += 1
    _skip_gap(p, r)
    return True


def _skip_gap(p: Parser, r: Reader) -> None:
    if r.expected:
        return
    r.position = p.skip_gap(r.position)
    while r.position >= p.limit and _take_line(p, r):
        r.position = p.first()


def _move_to(p: Parser, r: Reader, position: int) -> bool:
    """Go on to a position. If the block ends before it, stop at that end and return false."""
    while position > p.limit:
        r.position = p.limit
        if not _take_line(p, r):
            return False
    r.position = position
    return True


def _take_line(p: Parser, r: Reader) -> bool:
    if not r.takes_lines:
        return False
    r.takes_lines = p.next_line() and _stays_in_containers(p)
    return r.takes_lines


def _stays_in_containers(p: Parser) -> bool:
    """A blank line ends a list item with no block yet, but this code is about to be its first."""
    count = count_continued(p, p.continued_count)
    if count == p.continued_count:
        return True
    return p.at_blank() and p.container(count).kind != Kind.Blockquote


def _fail(r: Reader, expected: str) -> None:
    if not r.expected:
        r.expected = expected
