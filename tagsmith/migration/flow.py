"""What a draft statement does: whether it renders, and whether control gets past it."""

from fastlex.view import SyntaxNode as Node

FUNCTIONS = (
    "Component",
    "FunctionDeclaration",
    "FunctionExpression",
    "ArrowFunctionExpression",
    "StaticBlock",
    "PropertyDefinition",
)
LOOPS = ("ForStatement", "ForInStatement", "ForOfStatement", "WhileStatement", "DoWhileStatement")
JUMPS = ("ReturnStatement", "BreakStatement", "ContinueStatement")
OUTPUTS = ("Element", "Text", "Html", "TSRXExpression", "Tsx", "Tsrx", "TsxCompat")

RETURN = frozenset({"ReturnStatement"})
BREAK = frozenset({"BreakStatement"})
CONTINUE = frozenset({"ContinueStatement"})
NO_EXITS: frozenset[str] = frozenset()


def find(node: Node, *kinds: str) -> list[Node]:
    """The nodes of some kinds at or below a statement, as far as they run in the same function."""
    below = [] if node.kind in FUNCTIONS else node.descendants(*kinds, outside=FUNCTIONS)
    return [node, *below] if node.kind in kinds else below


def links_of(chain: Node) -> list[Node]:
    """The `if` of a chain, and each `else if`."""
    links = [chain]
    while links[-1].alternate.kind == "IfStatement":
        links.append(links[-1].alternate)
    return links


def branches_of(chain: Node) -> list[Node]:
    """The body of each branch of an `if`. The last is absent if there is no `else`."""
    links = links_of(chain)
    return [*(link.consequent for link in links), links[-1].alternate]


def renders(statement: Node) -> bool:
    """Whether a statement holds any output.

    `pending`, `index` and `key` count, since no plain statement has them.
    """
    waiting = [statement]
    while waiting:
        node = waiting.pop()
        if (
            node.kind in OUTPUTS
            or node.pending
            or (node.kind in LOOPS and (node.index or node.key))
        ):
            return True
        waiting += _inner_statements(node)
    return False


def _inner_statements(node: Node) -> list[Node]:
    if node.kind in ("BlockStatement", "SwitchCase", "SwitchStatement"):
        return node.statements or node.cases
    if node.kind == "IfStatement":
        return [node.alternate, node.consequent]
    if node.kind == "TryStatement":
        return [node.finalizer, node.handler.body, node.block]
    return [node.body] if node.kind in (*LOOPS, "LabeledStatement", "WithStatement") else []


def jumps_out_of(statement: Node) -> list[Node]:
    return [jump for jump in find(statement, *JUMPS) if not _lands_within(jump, statement)]


def _lands_within(jump: Node, statement: Node) -> bool:
    if jump.kind == "ReturnStatement":
        return False
    if jump.label:
        target = jump.ancestor("LabeledStatement")
        while target and target.label.text != jump.label.text:
            target = target.ancestor("LabeledStatement")
    elif jump.kind == "BreakStatement":
        target = jump.ancestor(*LOOPS, "SwitchStatement")
    else:
        target = jump.ancestor(*LOOPS)
    return bool(target) and statement.contains(target)


def is_bare_jump(statement: Node, kinds: frozenset[str]) -> bool:
    return statement.kind in kinds and not statement.argument and not statement.label


def always_leaves(statement: Node) -> bool:
    """Whether every path ends in a jump or a `throw`."""
    if statement.kind == "IfStatement":
        return all(always_leaves(branch) for branch in branches_of(statement))
    if statement.kind in ("BlockStatement", "SwitchCase"):
        inner = [each for each in statement.statements if each.kind != "EmptyStatement"]
        return bool(inner) and always_leaves(inner[-1])
    return statement.kind in (*JUMPS, "ThrowStatement")
