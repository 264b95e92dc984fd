# compiled
"""Decides what stands between two parts of a value."""

from enum import IntEnum, auto

from fastlex.css.kinds import Kind
from fastlex.css.names import has_prefix, has_suffix, is_at_word, is_named
from fastlex.css.tokens import Token
from fastlex.css.values import ends_in_operator, is_arithmetic
from fastlex.node import Node, byte_of, spells
from fmt.css.operators import has_space_after, has_space_before
from fmt.css.printer import Printer

COMPARISONS = "== != < > <= >="
LOGICAL_OPERATORS = "and or not"


class Gap(IntEnum):
    Nothing = 0
    Space = auto()
    Line = auto()  # a space, or a line break
    Break = auto()


def gap_before(p: Printer, part: Node) -> int:
    gap = _usual_gap_before(p, part)
    return Gap.Space if gap == Gap.Line and _ends_in_escaped_space(part.previous) else gap


def _ends_in_escaped_space(part: Node) -> bool:
    """Whether a part ends in an escaped space, which the end of a line would lose."""
    is_blank = byte_of(part, part.length - 1) in (ord(" "), ord("\t"))
    return is_blank and part.kind in (Kind.Word, Kind.Number)


def _usual_gap_before(p: Printer, part: Node) -> int:
    left = part.previous
    if not left:
        return Gap.Nothing
    if is_line_comment(left):
        return Gap.Break
    if part.operator == Token.Colon or left.operator == Token.Colon:
        return Gap.Nothing  # a colon brings its own space
    if waits_for_line_end(part):
        return Gap.Nothing  # and so does this
    if p.has_sass and _precedes_tight_sign(part):
        return Gap.Nothing
    if _is_punctuation(left) or _is_punctuation(part):
        return _gap_at_punctuation(p, left, part)
    if _continues(p, left, part):
        return Gap.Nothing
    if left.operator:
        if not has_space_after(p, left):
            return Gap.Nothing
        negates_call = p.has_sass and left.operator == Token.Minus and part.kind == Kind.Function
        return Gap.Space if negates_call else Gap.Line
    if part.operator:
        return Gap.Space if has_space_before(part) else Gap.Nothing
    return _gap_between_words(p, left, part)


def _is_punctuation(part: Node) -> bool:
    """Whether a part is an interpolation's brace, a bracket of a Less lookup, or a semicolon."""
    return bool(part.operator) and not is_arithmetic(part)


def _gap_at_punctuation(p: Printer, left: Node, part: Node) -> int:
    if left.operator in (Token.LeftBrace, Token.LeftBracket):
        return Gap.Nothing
    if part.operator == Token.RightBrace:
        is_called = part.next.kind == Kind.Parentheses and touches_previous(part.next)
        return Gap.Line if is_called and p.has_sass else Gap.Nothing
    if part.operator == Token.RightBracket or (part.operator == Token.Semicolon and p.has_sass):
        return Gap.Nothing
    if part.operator == Token.LeftBracket and _is_lookup(left, part):
        return Gap.Nothing
    if part.operator == Token.LeftBracket and left.kind == Kind.Function:
        return Gap.Line
    if left.operator == Token.Semicolon and has_prefix(part, "@"):
        return Gap.Line
    return Gap.Nothing if touches_previous(part) else _gap_between_words(p, left, part)


def _is_lookup(left: Node, bracket: Node) -> bool:
    """Whether a bracket opens a lookup, as in `@config [ color ]`. In a grid it names a line."""
    can_hold = is_at_word(left) or left.kind == Kind.Function or left.operator == Token.RightBracket
    if not can_hold or is_grid(bracket.parent):
        return False
    return is_at_word(bracket.next) or not touches_previous(bracket.next)


def _gap_between_words(p: Printer, left: Node, part: Node) -> int:
    if is_signed(part) or is_arithmetic(part) or spells(part, "%") or is_leading_not(left):
        return Gap.Space
    if p.in_control_rule and _is_beside_keyword(left, part):
        return Gap.Space
    return Gap.Space if is_named(part.parent.parent.parent, "@namespace") else Gap.Line


def _is_beside_keyword(left: Node, part: Node) -> bool:
    """Whether a gap in a control rule stays a space.

    A condition breaks after its loosest operators, and a loop before its keywords.
    """
    if _is_one_of(part, COMPARISONS) or _is_one_of(part, LOGICAL_OPERATORS):
        return True
    if _is_one_of(left, COMPARISONS):
        return _has_logical_operator(left)
    return _is_one_of(left, "in from through end")


def _is_one_of(part: Node, words: str) -> bool:
    return part.kind == Kind.Word and is_named(part, words)


def _has_logical_operator(comparison: Node) -> bool:
    """Whether a comparison has `and`, `or` or `not` beside it, before any other comparison."""
    before = comparison.previous
    while before and not _is_one_of(before, COMPARISONS):
        if _is_one_of(before, LOGICAL_OPERATORS):
            return True
        before = before.previous
    after = comparison.next
    while after and not _is_one_of(after, COMPARISONS):
        if _is_one_of(after, LOGICAL_OPERATORS):
            return True
        after = after.next
    return False


def is_line_comment(part: Node) -> bool:
    return part.kind == Kind.Comment and not part.is_block


def waits_for_line_end(part: Node) -> bool:
    """Whether a `//` comment follows what is printed before it, however long that makes the line.

    At the end of a value, a comma or a bracket may have to come first.
    """
    if not is_line_comment(part):
        return False
    left = part.previous
    follows_code = bool(left) and not is_line_comment(left) and left.operator != Token.Colon
    return follows_code or not part.next


def _precedes_tight_sign(comment: Node) -> bool:
    """Whether this is the comment of `4px/* gap */-$x`, before which Sass allows no space."""
    if comment.kind != Kind.Comment or comment.previous.kind == Kind.Comment:
        return False
    if not touches_previous(comment) or comment.previous.operator:
        return False
    sign = comment.next
    while sign.kind == Kind.Comment:
        sign = sign.next
    if sign.operator not in (Token.Minus, Token.Plus):
        return is_signed(sign)
    return touches_previous(sign.next)


def is_grid(value: Node) -> bool:
    declaration = value.parent.parent
    if declaration.kind != Kind.Declaration or value.previous or value.next:
        return False
    return is_named(declaration, "grid") or has_prefix(declaration, "grid-template")


def is_leading_not(part: Node) -> bool:
    """Whether a part is the `not` of `@supports not (a: b)`."""
    if part.previous or part.next.kind != Kind.Parentheses or not is_named(part, "not"):
        return False
    return is_named(part.parent.parent.parent, "@supports")


def is_signed(part: Node) -> bool:
    """Whether a part starts with a sign, as `+1` and `-webkit-box` do and `--name` does not."""
    sign = byte_of(part, 0)
    return not part.operator and sign in (ord("+"), ord("-")) and byte_of(part, 1) != ord("-")


def touches_previous(part: Node) -> bool:
    return part.previous.end == part.start


def is_argument_of(part: Node, functions: str) -> bool:
    owner = part.parent.parent
    return owner.kind == Kind.Function and is_named(owner, functions)


def _continues(p: Printer, left: Node, part: Node) -> bool:
    """Whether a part continues the one before, as in `[name]`, `$list...` and `~"text"`."""
    if byte_of(part, 0) == ord("]") and left.operator != Token.Minus:
        return left.kind != Kind.Comment
    if has_prefix(part, "...") and not left.operator:
        can_join = not has_suffix(left, ".") and part.next.operator != Token.LeftBrace
        return can_join or touches_previous(part)
    if not touches_previous(part):
        return False
    if left.kind == Kind.Comment and is_signed(part):
        return True
    if is_argument_of(part, "url"):
        return left.operator != Token.Plus and part.operator != Token.Plus
    if is_named(left, "$$ ~"):
        return True
    if is_at_word(part) and part.next.operator == Token.LeftBrace:
        return left.kind in (Kind.Word, Kind.Number)
    if has_prefix(part, "@") and part.length > 1 and ends_in_operator(left):
        return False  # `@a*@b`
    if has_prefix(part, "@") and not has_prefix(left, "@") and not p.is_preprocessed:
        return False  # `a@b`, which the scanner splits only where CSS does
    is_word = part.kind in (Kind.Word, Kind.Url) or (
        part.kind == Kind.Function and is_at_word(part)
    )
    return left.kind in (Kind.Word, Kind.Number) and is_word
