# compiled
"""The grammar of merge fields.

A field that stands for a whole expression replaces the name that the script's parser took it for.
Any other becomes one of the `parts` of the name, string, template text or pattern that holds it.
"""

from fastlex.js.kinds import Kind
from fastlex.js.scanner import spelling
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Field, Node, attach, detach
from fastlex.visualforce.operands import mark_open_operands
from fastlex.visualforce.pages import skip_blanks
from fastlex.visualforce.scanner import FormulaScanner

UNCLOSED = "This merge field is never closed"
EMPTY = "A merge field cannot be empty"
BAD_ESCAPE = "In a formula, a backslash goes only before a quote, a backslash, `n`, `r` or `t`"
OPENER_SIZE = 2

LOGICAL_OR = 1
LOGICAL_AND = 2
EQUALITY = 3
RELATIONAL = 4
ADDITIVE = 5
MULTIPLICATIVE = 6
POWER = 7


def parse_merge_fields(p: FormulaScanner) -> None:
    """Parse every merge field in a tree's scripts, in source order and with no recursion."""
    node = p.tree.root
    while node:
        following = node.first_child or _after(node)
        if _can_hold_merge_field(node):
            _expand(p, node)
        node = following
    p.copy_leaves(p.tree.size)


def parse_markup_formula(p: FormulaScanner, start: int, end: int) -> Node:
    """Parse a merge field of the markup. Give its formula, which then has no parent."""
    p.enter_markup_field(start, end)
    return detach(parse_merge_field(p).expression)


def _after(node: Node) -> Node:
    while node and not node.next_sibling:
        node = node.parent
    return node.next_sibling


def _can_hold_merge_field(node: Node) -> bool:
    return node.kind in (
        Kind.Identifier,
        Kind.JSXIdentifier,
        Kind.StringLiteral,
        Kind.TemplateElement,
        Kind.RegExpLiteral,
        Kind.JSXText,
    )


def _expand(p: FormulaScanner, holder: Node) -> None:
    start = _next_field(p, holder, holder.start)
    while start < holder.end:
        p.enter_merge_field(start, holder.end)
        holder.parts.append(parse_merge_field(p))
        start = _next_field(p, holder, p.previous_end)
    field = holder.parts[0]
    is_whole = field.start == holder.start and field.end == holder.end
    if field and is_whole and holder.kind == Kind.Identifier and _is_value(holder):
        holder.kind = Kind.MergeField
        holder.expression = detach(detach(field).expression)
    if field and holder.kind in (Kind.Identifier, Kind.MergeField):
        mark_open_operands(holder)
    ancestor = holder
    while field and ancestor.parent.depth <= ancestor.depth and ancestor.parent:
        ancestor.parent.depth = ancestor.depth + 1
        ancestor = ancestor.parent


def _next_field(p: FormulaScanner, holder: Node, position: int) -> int:
    start = p.next_merge_field(position, holder.end)
    while start < holder.end and _is_pattern_text(p, holder, start):
        start = p.next_merge_field(start + OPENER_SIZE, holder.end)
    return start


def _is_pattern_text(p: FormulaScanner, holder: Node, start: int) -> bool:
    """Whether a `{!` in a regular expression is only text: it is escaped, or never closed."""
    if holder.kind != Kind.RegExpLiteral:
        return False
    return p.tree.byte(start - 1) == ord("\\") or not p.is_closed(start, holder.end)


def _is_value(name: Node) -> bool:
    if name.field in (Field.property, Field.key):
        return name.parent.computed
    is_bound = name.parent.kind in (Kind.ArrayPattern, Kind.RestElement) or name.parent.shorthand
    return not is_bound and name.field not in (Field.id, Field.params, Field.param, Field.label)


def parse_merge_field(p: FormulaScanner) -> Node:
    """The field that the scanner has just entered."""
    start = p.token_start
    node = p.leaf(Kind.MergeField)
    if p.at(Token.End):
        p.error(start, start + OPENER_SIZE, "vf-unclosed-merge-field", UNCLOSED)
    elif p.at(Token.RightBrace):
        p.error(start, p.token_end, "vf-empty-merge-field", EMPTY)
    else:
        expression = _parse_binary(p, 0)
        _expect(p, Token.RightBrace)
        node.expression = NO_NODE if p.failed else expression
    p.leave_merge_field()
    return p.finish(node)


def _expect(p: FormulaScanner, token: int) -> None:
    if not p.eat(token):
        p.fail("Expected `{detail}` in the merge field but found {found}", spelling(token))


def _precedence(token: int) -> int:
    if token in (Token.PipePipe, Token.AmpersandAmpersand):
        return LOGICAL_OR if token == Token.PipePipe else LOGICAL_AND
    if token in (Token.Assign, Token.Equal, Token.NotEqual, Token.LessGreater):
        return EQUALITY
    if Token.Less <= token <= Token.GreaterEqual:
        return RELATIONAL
    if token in (Token.Plus, Token.Minus, Token.Ampersand):
        return ADDITIVE
    if token in (Token.Star, Token.Slash):
        return MULTIPLICATIVE
    return POWER if token == Token.Caret else 0


def _parse_binary(p: FormulaScanner, weaker: int) -> Node:
    """Parse operands and the operators between them, which all group to the left, `^` too."""
    left = _parse_unary(p)
    while _precedence(p.token) > weaker:
        node = p.start_at(Kind.VFELBinaryExpression, left.start)
        node.operator = p.token
        node.left = left
        p.next()
        node.right = _parse_binary(p, _precedence(node.operator))
        left = p.finish(node)
    return left


def _parse_unary(p: FormulaScanner) -> Node:
    """The operator of `NOT a` is an identifier. `NOT(a)` is a call."""
    p.descend()
    if p.token not in (Token.Bang, Token.Minus, Token.Plus) and not _at_not_operator(p):
        return p.ascend(_parse_selectors(p))
    node = p.start(Kind.VFELUnaryExpression)
    node.operator = p.token
    p.next()
    node.argument = _parse_unary(p)
    return p.ascend(p.finish(node))


def _at_word(p: FormulaScanner, word: str, length: int) -> bool:
    is_as_long = p.at(Token.Identifier) and p.token_end - p.token_start == length
    return is_as_long and p.tree.has_text_in_any_case(p.token_start, word)


def _at_not_operator(p: FormulaScanner) -> bool:
    if not _at_word(p, "not", 3):
        return False
    here = p.checkpoint()
    p.next()
    found = p.token in (Token.Identifier, Token.String, Token.Number, Token.Bang, Token.Minus)
    p.rewind(here)
    return found


def _parse_selectors(p: FormulaScanner) -> Node:
    operand = _parse_primary(p)
    while p.token in (Token.LeftBracket, Token.Dot):
        node = p.start_at(Kind.VFELMemberExpression, operand.start)
        node.object = operand
        node.computed = p.at(Token.LeftBracket)
        p.next()
        if node.computed:
            node.property = _parse_binary(p, 0)
            _expect(p, Token.RightBracket)
        else:
            node.property = _parse_name(p)
        operand = p.finish(node)
    return operand


def _parse_name(p: FormulaScanner) -> Node:
    if not p.at(Token.Identifier):
        p.fail("Expected a name in the merge field but found {found}")
    start = p.token_start
    p.next()
    while _at_spaced_dot(p):
        p.next()
        p.next()
    return p.tree.new_node(Kind.VFELIdentifier, start, max(start, p.previous_end))


def _at_spaced_dot(p: FormulaScanner) -> bool:
    """Whether a name goes on after a dot with only blanks around it: `a . b` is the name `a.b`."""
    if not p.at(Token.Dot) or skip_blanks(p.tree, p.previous_end) != p.token_start:
        return False
    here, following = p.checkpoint(), skip_blanks(p.tree, p.token_end)
    p.next()
    found = p.at(Token.Identifier) and p.token_start == following
    p.rewind(here)
    return found


def _parse_literal(p: FormulaScanner) -> Node:
    position = p.token_start
    while position < p.token_end and p.at(Token.String):
        if p.tree.byte(position) == ord("\\"):
            position += 1
            if not _can_be_escaped(p, position):
                p.fail(BAD_ESCAPE)
        position += 1
    return p.leaf(Kind.VFELLiteral)


def _can_be_escaped(p: FormulaScanner, position: int) -> bool:
    byte = p.tree.byte(position)
    is_letter = byte in (ord("n"), ord("r"), ord("t"), ord("N"), ord("R"), ord("T"))
    is_quote = byte in (ord("'"), ord('"')) or p.tree.has_text(position, "&quot;")
    return is_letter or is_quote or byte == ord("\\")


def _parse_primary(p: FormulaScanner) -> Node:
    is_constant = _at_word(p, "null", 4) or _at_word(p, "true", 4) or _at_word(p, "false", 5)
    if is_constant or p.token in (Token.String, Token.Number):
        return _parse_literal(p)
    if p.at(Token.LeftBracket):
        return _parse_list(p, p.start(Kind.VFELMapExpression), Field.properties, Token.RightBracket)
    if p.at(Token.LeftParen):
        p.enter(0)
        node = p.leaf(Kind.VFELParenthesizedExpression)
        node.expression = _parse_binary(p, 0)
        _expect(p, Token.RightParen)
        p.leave(0)
        return p.finish(node)
    if not p.at(Token.Identifier):
        p.fail("Expected a value in the merge field but found {found}")
    name = _parse_name(p)
    if not p.at(Token.LeftParen):
        return name
    node = p.start_at(Kind.VFELCallExpression, name.start)
    node.callee = name
    return _parse_list(p, node, Field.arguments, Token.RightParen)


def _parse_list(p: FormulaScanner, node: Node, field: int, closer: int) -> Node:
    p.enter(0)
    p.next()
    has_more = field == Field.properties or p.before(closer)  # a map cannot be empty
    while has_more:
        attach(node, field, _parse_entry(p) if field == Field.properties else _parse_binary(p, 0))
        has_more = p.eat(Token.Comma)
    _expect(p, closer)
    p.leave(0)
    return p.finish(node)


def _parse_entry(p: FormulaScanner) -> Node:
    node = p.start(Kind.VFELProperty)
    node.key = _parse_literal(p) if p.at(Token.String) else _parse_name(p)
    _expect(p, Token.Assign)
    node.value = _parse_binary(p, 0)
    return p.finish(node)
