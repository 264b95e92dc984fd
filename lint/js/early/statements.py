# compiled
"""Where a statement may stand, where a jump may go, and what a declaration must have."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node
from lint.js.early.state import AMBIENT, MAY_RETURN, STRICT, Checker
from lint.js.shapes import enclosing_label, is_function, is_loop, jump_target

MISPLACED_DECLARATION = "misplaced-declaration"
INVALID_JUMP = "invalid-jump"
LOOP_VARIABLE = "invalid-loop-variable"
INVALID_USING = "invalid-using"


def check_statement(c: Checker, node: Node, context: int) -> None:
    kind = node.kind
    if kind == Kind.VariableDeclaration:
        _check_variables(c, node, context)
    elif kind in (Kind.BreakStatement, Kind.ContinueStatement):
        _check_jump(c, node)
    elif kind == Kind.ReturnStatement and not context & MAY_RETURN:
        c.complain_of_word(node, "return-outside-function", "`return` belongs in a function")
    elif kind == Kind.LabeledStatement and enclosing_label(c.symbols, node, node.label):
        c.complain(node.label, "duplicate-label", "The label `{text}` is already in use")
    elif kind == Kind.WithStatement and context & STRICT:
        c.complain_of_word(node, "strict-with", "Strict mode has no `with` statement")
    elif kind == Kind.SwitchStatement:
        _check_defaults(c, node)
    if node.field in (Field.body, Field.consequent, Field.alternate):
        _check_substatement(c, node, context)


def _check_substatement(c: Checker, node: Node, context: int) -> None:
    if node.kind == Kind.FunctionDeclaration:
        is_allowed = not context & STRICT and _is_legacy_function(node)
    elif node.kind == Kind.VariableDeclaration:
        is_allowed = node.operator == Token.Var
    else:
        is_allowed = node.kind != Kind.ClassDeclaration
    if not is_allowed:
        c.complain_of_word(node, MISPLACED_DECLARATION, "Put this declaration in braces")


def _is_legacy_function(node: Node) -> bool:
    """Whether a function stands where only sloppy code allows it: after `if`, `else` or a label."""
    if node.is_async or node.generator:
        return False
    if node.parent.kind == Kind.IfStatement:
        return True
    while node.parent.kind == Kind.LabeledStatement:
        node = node.parent
    return node.field == Field.statements


def _check_jump(c: Checker, node: Node) -> None:
    target = jump_target(c.symbols, node)
    if node.label and not target:
        c.complain(node.label, INVALID_JUMP, "No statement around here has the label `{text}`")
    elif node.kind == Kind.BreakStatement:
        if not target:
            c.complain_of_word(node, INVALID_JUMP, "`break` belongs in a loop or a `switch`")
    elif not target:
        c.complain_of_word(node, INVALID_JUMP, "`continue` belongs in a loop")
    elif not is_loop(target):
        c.complain(node.label, INVALID_JUMP, "`continue` needs a loop, and `{text}` labels none")


def _check_defaults(c: Checker, node: Node) -> None:
    has_default = False
    for case in node.cases:
        if not case.test:
            if has_default:
                c.complain_of_word(case, "duplicate-default", "A `switch` has only one `default`")
            has_default = True


def _check_variables(c: Checker, node: Node, context: int) -> None:
    if node.operator == Token.Using:
        _check_using(c, node)
    if node.field == Field.left:
        _check_loop_variable(c, node, context)
    elif not context & AMBIENT and not _may_be_in_declaration_file(node):
        for declarator in node.declarations:
            if not declarator.init and _needs_value(node, declarator):
                c.complain(declarator, "missing-initializer", "Give `{text}` a value with `=`")


def _may_be_in_declaration_file(node: Node) -> bool:
    """Whether a `const a: T` with no `declare` would be valid here in a `.d.ts` file."""
    is_typed = bool(node.declarations[0].id.type_annotation)
    return is_typed and node.parent.kind in (Kind.ExportNamedDeclaration, Kind.TSModuleBlock)


def _needs_value(declaration: Node, declarator: Node) -> bool:
    is_pattern = declarator.id.kind in (Kind.ObjectPattern, Kind.ArrayPattern)
    return is_pattern or declaration.operator in (Token.Const, Token.Using)


def _check_loop_variable(c: Checker, node: Node, context: int) -> None:
    first = node.declarations[0]
    is_plain_var = node.operator == Token.Var and first.id.kind == Kind.Identifier
    is_legacy = is_plain_var and node.parent.kind == Kind.ForInStatement and not context & STRICT
    if first.next:
        c.complain(first.next, LOOP_VARIABLE, "This loop can declare only one variable")
    elif first.init and not is_legacy:
        c.complain(
            first.init, LOOP_VARIABLE, "The variable of this loop cannot have an initializer"
        )


def _check_using(c: Checker, node: Node) -> None:
    parent = node.parent
    if parent.kind == Kind.ForInStatement and node.field == Field.left:
        c.complain_of_word(node, INVALID_USING, "A `for...in` loop cannot have `using`")
    elif parent.kind in (Kind.SwitchCase, Kind.ExportNamedDeclaration):
        c.complain_of_word(
            node, INVALID_USING, "`using` cannot stand directly in a case or an export"
        )
    elif node.is_await and not _may_await(c, node):
        message = "`await using` needs an async function or a module"
        c.complain_of_word(node, "await-outside-async", message)
    elif parent.kind == Kind.Program and not c.may_be_module:
        c.complain_of_word(node, INVALID_USING, "A script cannot have `using` at its top level")
    for declarator in node.declarations:
        if declarator.id.kind in (Kind.ObjectPattern, Kind.ArrayPattern):
            c.complain(declarator.id, INVALID_USING, "`using` cannot destructure")


def _may_await(c: Checker, node: Node) -> bool:
    owner = node.parent
    while owner and not is_function(owner) and owner.kind != Kind.StaticBlock:
        owner = owner.parent
    return owner.is_async or owner.kind == Kind.Component if owner else c.may_be_module
