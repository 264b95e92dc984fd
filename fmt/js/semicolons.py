# compiled
"""Where `semi: false` must still print a semicolon, or two lines would read as one."""

from fastlex.js.kinds import Kind
from fastlex.js.primaries import is_jsdoc_cast
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, spells
from fmt.js.parameters import can_omit_parentheses
from fmt.js.parentheses import needs_parentheses
from fmt.js.printer import Printer
from fmt.js.shapes import is_class_field, is_jsx, is_only, leftmost_child
from fmt.layout.doc import Doc


def print_leading_semicolon(p: Printer, statement: Node) -> Doc:
    if not _needs_leading_semicolon(p, statement):
        return ""
    for comment in statement.comments:
        if takes_leading_semicolon(p, comment):
            return ""
    return ";"


def takes_leading_semicolon(p: Printer, comment: Node) -> bool:
    """Whether a leading semicolon goes before this comment, which must touch what follows it.

    That is so for a JSDoc cast, and for the `/* GraphQL */` that gives a template its language.
    """
    if p.semicolons or not comment.leading or comment.next.leading:
        return False
    must_touch = is_jsdoc_cast(p.tree, comment.start, comment.end) or (
        comment.is_block and comment.parent.expression.embeds
    )
    return must_touch and _needs_leading_semicolon(p, comment.parent)


def _needs_leading_semicolon(p: Printer, statement: Node) -> bool:
    if p.semicolons or statement.kind != Kind.ExpressionStatement:
        return False
    if statement.field != Field.statements or statement.output:
        return False
    if statement.expression.kind == Kind.MergeField:  # it may start with `(`, but also with `else`
        previous = statement.previous
        is_ended = bool(previous) and p.next_byte(previous.end) == ord(";")
        return is_ended and previous.expression.kind != Kind.MergeField
    return would_continue_previous(p, statement)


def would_continue_previous(p: Printer, statement: Node) -> bool:
    """Whether a statement, as printed, would continue the one before but for a semicolon."""
    if statement.kind != Kind.ExpressionStatement:
        return False
    if statement.ignored and p.tree.byte(statement.start) == ord("("):
        return True
    node = statement.expression
    while node and not _starts_with_hazard(p, node):
        node = leftmost_child(node)
    return bool(node)


def _starts_with_hazard(p: Printer, node: Node) -> bool:
    """Whether a node is printed with `(`, `[`, a backtick, `+`, `-`, `/` or `<` first."""
    kind = node.kind
    if node.lazy:
        return True
    if kind == Kind.ArrowFunctionExpression and not can_omit_parentheses(p, node):
        return True
    if kind == Kind.UnaryExpression and node.operator in (Token.Plus, Token.Minus):
        return True
    return (
        kind
        in (
            Kind.ParenthesizedExpression,
            Kind.ArrayExpression,
            Kind.ArrayPattern,
            Kind.TemplateLiteral,
            Kind.RegExpLiteral,
            Kind.TSTypeAssertion,
        )
        or is_jsx(node)
        or needs_parentheses(p, node)
    )


def print_terminator(p: Printer, node: Node) -> Doc:
    """Print the semicolon, if any, of an expression statement or of a function with no body."""
    return ";" if p.semicolons or _would_absorb_what_follows(p, node) else ""


def _would_absorb_what_follows(p: Printer, node: Node) -> bool:
    if node.kind == Kind.TSDeclareFunction:
        following = node.parent.next if node.field == Field.declaration else node.next
        return following.kind == Kind.BlockStatement or following.output
    word = node.expression
    if word.kind == Kind.Identifier and (spells(word, "let") or spells(word, "await")):
        return True
    block = node.parent  # which would become a template expression of draft TSRX
    return (
        p.draft
        and block.kind == Kind.BlockStatement
        and block.field == Field.statements
        and is_only(node)
    )


def field_needs_semicolon(field: Node) -> bool:
    """Whether a field would run into the next member: `static; a() {}` or `a = 1; [b]() {}`."""
    if not is_class_field(field):
        return False
    if not (field.computed or field.value or field.type_annotation) and _is_prefix_word(field.key):
        return True
    member = field.next
    if member.static or member.public or member.protected or member.private or member.readonly:
        return False
    if not member.computed and (spells(member.key, "in") or spells(member.key, "instanceof")):
        return True
    if member.kind == Kind.MethodDefinition:
        return not (member.is_async or member.operator) and (member.computed or member.generator)
    return member.kind == Kind.TSIndexSignature or (
        member.kind == Kind.PropertyDefinition and member.computed
    )


def signature_needs_semicolon(member: Node) -> bool:
    """Whether a signature would run into the next one, as in `get; a(): T` or `a; (): T`."""
    if member.kind != Kind.TSPropertySignature or member.type_annotation:
        return False
    if not member.computed and _is_prefix_word(member.key):
        return True
    return member.next.kind == Kind.TSCallSignatureDeclaration


def _is_prefix_word(key: Node) -> bool:
    return spells(key, "static") or spells(key, "get") or spells(key, "set")
