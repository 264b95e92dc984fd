# compiled
"""Decides what stands between two parts of a value. Most of this is about `+`, `-`, `*` and `/`."""

from enum import IntEnum, auto

from fastlex.css.declarations import is_custom_property
from fastlex.css.kinds import Kind
from fastlex.css.names import has_prefix, is_named
from fastlex.css.tokens import Token
from fastlex.node import Node, byte_of

COLOR_ADJUSTERS = (
    "red green blue alpha a rgb hue h saturation s lightness l whiteness w blackness b tint shade "
    "blend blenda contrast hsl hsla hwb hwba"
)


class Gap(IntEnum):
    Nothing = 0
    Space = auto()
    Line = auto()  # a space, or a line break


def gap_before(part: Node) -> int:
    left = part.previous
    if not left or part.operator == Token.Colon or left.operator == Token.Colon:
        return Gap.Nothing  # a colon brings its own space
    if left.operator == Token.LeftBrace or part.operator == Token.RightBrace:
        return Gap.Nothing
    if left.operator == Token.RightBrace or part.operator == Token.LeftBrace:
        return Gap.Nothing if touches_previous(part) else Gap.Line
    if _continues(left, part):
        return Gap.Nothing
    if left.operator:
        return Gap.Line if _has_space_after(left) else Gap.Nothing
    if part.operator:
        return Gap.Space if _has_space_before(part) else Gap.Nothing
    if is_signed(part) or is_leading_not(left) or is_named(part.parent.parent.parent, "@namespace"):
        return Gap.Space
    return Gap.Line


def is_leading_not(part: Node) -> bool:
    """`@supports not (a: b)`"""
    if part.previous or part.next.kind != Kind.Parentheses or not is_named(part, "not"):
        return False
    return is_named(part.parent.parent.parent, "@supports")


def is_signed(part: Node) -> bool:
    """`-1`, `+1` or `-webkit-box`, but not `--name`."""
    sign = byte_of(part, 0)
    return not part.operator and sign in (ord("+"), ord("-")) and byte_of(part, 1) != ord("-")


def touches_previous(part: Node) -> bool:
    return part.previous.end == part.start


def _is_argument_of(part: Node, functions: str) -> bool:
    owner = part.parent.parent
    return owner.kind == Kind.Function and is_named(owner, functions)


def _continues(left: Node, part: Node) -> bool:
    """The ends of `[name]`, `$arguments...`, `$$(prefix)Name` and `~"text"`."""
    if byte_of(part, 0) == ord("]"):
        return left.kind != Kind.Comment
    if left.kind == Kind.Word and has_prefix(part, "..."):
        return True
    if not touches_previous(part):
        return False
    if left.kind == Kind.Comment and is_signed(part):
        return True
    if is_named(left, "$$ ~") or _is_argument_of(part, "url"):
        return True
    return left.kind in (Kind.Word, Kind.Number) and part.kind in (Kind.Word, Kind.Url)


def _has_space_before(operator: Node) -> bool:
    return _is_spaced_out(operator) or not touches_previous(operator)


def _has_space_after(operator: Node) -> bool:
    right = operator.next
    if not operator.previous:
        return _has_space_after_leading(operator, right)
    if _is_tight_slash(operator):
        return False
    if right.kind == Kind.Parentheses and not operator.previous.operator:
        return True
    return _is_spaced_out(operator) or not touches_previous(right)


def _has_space_after_leading(operator: Node, right: Node) -> bool:
    owner = operator.parent.parent
    if operator.operator == Token.Star or right.kind == Kind.Comment:
        return True
    if operator.operator == Token.Slash:
        return right.operator in (Token.Star, Token.Slash)
    if _is_in_calc(operator):
        return right.kind == Kind.Parentheses or not touches_previous(right)
    if operator.operator == Token.Plus and _is_word_or_call(right):
        return owner.kind != Kind.ValueList or not touches_previous(right)
    if operator.operator == Token.Plus and right.kind == Kind.Number and not is_signed(right):
        return _is_argument_of(operator, COLOR_ADJUSTERS)
    return right.kind != Kind.Parentheses and not touches_previous(right)


def _is_spaced_out(operator: Node) -> bool:
    """Whether an operator gets a space on each side, however it was written."""
    token = operator.operator
    if token == Token.Star:
        return not _is_wildcard(operator)
    if token == Token.Minus or (token == Token.Plus and _is_in_calc(operator)):
        return False  # a space would change what these mean
    if _is_type_multiplier(operator) or _is_tight_slash(operator):
        return False
    if _is_word_or_call(operator.previous) or _is_word_or_call(operator.next):
        return True
    return _is_in_calc(operator)


def _is_word_or_call(part: Node) -> bool:
    return part.kind in (Kind.Word, Kind.Function, Kind.Url)


def _is_in_calc(operator: Node) -> bool:
    owner = operator.parent.parent
    while owner.kind == Kind.Parentheses:
        owner = owner.parent.parent
    return owner.kind == Kind.Function and is_named(owner, "calc")


def _is_wildcard(star: Node) -> bool:
    """Tailwind's `--value(--color-*)`."""
    if star.previous.kind != Kind.Word:
        return False
    while star and not (star.kind == Kind.AtRule and is_named(star, "@utility")):
        star = star.parent
    return bool(star)


def _is_type_multiplier(operator: Node) -> bool:
    """`type(<length>+)`"""
    return operator.operator == Token.Plus and _is_argument_of(operator, "type")


def _is_tight_slash(operator: Node) -> bool:
    """The slash between size and line height in `font: var(--size)/2 serif`."""
    size = operator.previous
    if operator.operator != Token.Slash or not touches_previous(operator):
        return False
    if operator.next.operator or not (size.kind == Kind.Number or _computes_size(size)):
        return False
    declaration = operator
    while declaration and declaration.kind not in (Kind.Declaration, Kind.AtRule):
        declaration = declaration.parent
    return is_named(declaration, "font") or is_custom_property(declaration)


def _computes_size(part: Node) -> bool:
    return part.kind == Kind.Function and (
        is_named(part, "var calc min max clamp") or has_prefix(part, "--")
    )
