# compiled
"""The spaces around `+`, `-`, `*` and `/`."""

from fastlex.css.declarations import is_custom_property
from fastlex.css.kinds import Kind
from fastlex.css.names import has_prefix, is_hole, is_identifier, is_named
from fastlex.css.tokens import Token
from fastlex.node import Node, spells
from fmt.css.gaps import is_argument_of, is_signed, touches_previous
from fmt.css.printer import Printer

COLOR_ADJUSTERS = (
    "red green blue alpha a rgb hue h saturation s lightness l whiteness w blackness b tint shade "
    "blend blenda contrast hsl hsla hwb hwba"
)


def has_space_before(operator: Node) -> bool:
    if _is_wildcard(operator):
        return False
    return _is_spaced_out(operator) or not touches_previous(operator)


def has_space_after(p: Printer, operator: Node) -> bool:
    right = operator.next
    if touches_previous(right) and _stays_against_operand(p, operator, right):
        return False
    if operator.prefix and not (right.operator or is_identifier(right) or is_signed(right)):
        is_apart = not touches_previous(right) and is_argument_of(operator, COLOR_ADJUSTERS)
        return is_apart or right.kind == Kind.Comment
    if not operator.previous:
        return _has_space_after_leading(operator, right)
    if _is_tight_slash(operator):
        return False
    if right.kind == Kind.Parentheses and not operator.previous.operator:
        return True
    return _is_spaced_out(operator) or not touches_previous(right)


def _stays_against_operand(p: Printer, operator: Node, right: Node) -> bool:
    """Whether an operator stays against its operand, as in `*#{$a}`, `-($a)` and `/-@a`."""
    if p.has_less and _signs_item_of_list(operator, right):
        return True
    if operator.operator == Token.Minus and right.kind == Kind.Parentheses:
        return p.is_preprocessed
    if right.operator == Token.Minus and operator.operator != Token.Star and p.is_preprocessed:
        return not _negates_variable(right)
    return spells(right, "#") or (operator.operator == Token.Plus and is_hole(right))


def _signs_item_of_list(operator: Node, right: Node) -> bool:
    """Whether a `+` is that of `@a +1`, which Less reads as two values rather than a sum."""
    if operator.operator != Token.Plus or right.kind != Kind.Number or not operator.previous:
        return False
    is_in_parentheses = operator.parent.parent.kind == Kind.Parentheses or _is_in_calc(operator)
    return not (touches_previous(operator) or is_in_parentheses)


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
        return is_argument_of(operator, COLOR_ADJUSTERS)
    return right.kind != Kind.Parentheses and not touches_previous(right)


def _is_spaced_out(operator: Node) -> bool:
    """Whether an operator gets a space on each side, however it was written."""
    token = operator.operator
    if token == Token.Star:
        return not (_is_wildcard(operator) or is_argument_of(operator, "url"))
    if token == Token.Minus or (token == Token.Plus and _is_in_calc(operator)):
        return False  # a space would change what these mean
    if _is_type_multiplier(operator) or _is_tight_slash(operator):
        return False
    if token == Token.Plus and is_hole(operator.next):
        return False
    if is_argument_of(operator, "url"):
        return token == Token.Plus
    if _is_word_or_call(operator.previous) or _is_word_or_call(operator.next):
        return True
    return _negates_variable(operator.next) or _is_in_calc(operator)


def _negates_variable(minus: Node) -> bool:
    """Whether a `-` is that of `-$a`, which is one word to Prettier."""
    if minus.operator != Token.Minus:
        return False
    return has_prefix(minus.next, "$") and touches_previous(minus.next)


def _is_word_or_call(part: Node) -> bool:
    ends_word = part.operator in (Token.RightBrace, Token.RightBracket)
    return ends_word or part.kind in (Kind.Word, Kind.Function, Kind.Url)


def _is_in_calc(operator: Node) -> bool:
    owner = operator.parent.parent
    while owner.kind == Kind.Parentheses:
        owner = owner.parent.parent
    return owner.kind == Kind.Function and is_named(owner, "calc")


def _is_wildcard(star: Node) -> bool:
    """Whether a `*` ends a name, as in Tailwind's `--color-*` and `@forward "a" as b-*`."""
    word = star.previous
    if star.operator != Token.Star or word.kind != Kind.Word:
        return False
    if is_named(word.previous, "as") and is_named(star.parent.parent.parent, "@forward"):
        return True
    while star and not (star.kind == Kind.AtRule and is_named(star, "@utility")):
        star = star.parent
    return bool(star)


def _is_type_multiplier(operator: Node) -> bool:
    """Whether a `+` is that of `type(<length>+)`."""
    return operator.operator == Token.Plus and is_argument_of(operator, "type")


def _is_tight_slash(operator: Node) -> bool:
    """Whether a slash parts size and line height, as in `font: var(--size)/2 serif`."""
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
