"""Require or disallow braces around the body of an `if`, an `else` or a loop.

Without them, a second statement that is added later looks like part of the body. `all` requires
them everywhere. `multi` forbids them around a single statement. `multi-line` requires them unless
the body is on the line of its head. `multi-or-nest` requires them around a body of several lines,
and forbids them elsewhere. With `consistent`, all branches of an `if` have them if one does.

Bad:

```js
if (isEmpty) stop();
```

Fixed:

```js
if (isEmpty) { stop(); }
```
"""

from lint import Context, Edit, Fix, Node, Rule, insert
from lint.js.literals import is_merged_code
from lint.js.navigation import LOOPS
from rules.core.shared.punctuation import breaks_line, continues, is_open

rule = Rule(
    "curly",
    since=2,
    severity="off",
    options={
        "mode": ("all", "multi", "multi-line", "multi-or-nest"),
        "branches": ("any", "consistent"),
    },
    positional=("mode", "branches"),
)


@rule.on(*LOOPS, unless={"directive": True})
def check_loop(context: Context, node: Node) -> None:
    _check_body(context, node.body, _wants_braces(context, node.body))


@rule.on("IfStatement", unless={"directive": True, "field": "alternate"})
def check_branches(context: Context, node: Node) -> None:
    bodies = []
    while node.kind == "IfStatement":
        bodies.append(node.consequent)
        node = node.alternate
    bodies += [node] if node else []
    wanted = [_wants_braces(context, body) for body in bodies]
    if context.options["branches"] == "consistent":
        wanted = [any(wanted)] * len(bodies)
    for body, wants_braces in zip(bodies, wanted, strict=True):
        _check_body(context, body, wants_braces)


def _check_body(context: Context, body: Node, wants_braces: bool) -> None:
    has_braces = body.kind == "BlockStatement"
    if wants_braces and not has_braces:
        fix = Fix(
            "Add braces",
            insert(body.start, "{ "),
            insert(body.end, " }"),
            safe=not is_merged_code(body),
        )
        context.report(body, "Put this body in braces", fix)
    elif has_braces and not wants_braces:
        context.report(body, "This body needs no braces", _remove_braces(context, body))


def _wants_braces(context: Context, body: Node) -> bool:
    mode, has_braces = context.options["mode"], body.kind == "BlockStatement"
    if mode == "all" or (has_braces and _cannot_lose_braces(body)):
        return True
    if mode == "multi":
        return False
    if mode == "multi-line":
        return has_braces or _runs_past_line(context, body.first_token.previous.start, body)
    statement = body.first_child if has_braces else body
    is_explained = has_braces and bool(context.comments(body.start, statement.start))
    return is_explained or _runs_past_line(context, statement.start, statement)


def _runs_past_line(context: Context, start: int, statement: Node) -> bool:
    """Whether a line ends between an offset and a statement's end, not counting its semicolon."""
    last = statement.last_token
    return breaks_line(context, start, (last.previous if last.text == ";" else last).end)


def _cannot_lose_braces(block: Node) -> bool:
    only = block.first_child
    if not only or only.next or only.output or is_merged_code(only):
        return True
    if only.kind.endswith("Declaration") and only.operator != "var":
        return True
    return block.last_token.next.text == "else" and _would_take_else(only)


def _would_take_else(statement: Node) -> bool:
    while statement.alternate or (statement.body and statement.kind != "DoWhileStatement"):
        statement = statement.alternate or statement.body
    return statement.kind == "IfStatement"


def _remove_braces(context: Context, block: Node) -> Fix | None:
    only, following = block.first_child, block.last_token.next
    if (
        following
        and is_open(only)
        and (continues(following) or not breaks_line(context, block.end, following.start))
    ):
        return None
    joins_word = block.first_token.previous.end == block.start
    opening = Edit(block.start, only.start, " " * joins_word)
    return Fix("Remove the braces", opening, Edit(only.end, block.end, ""))
