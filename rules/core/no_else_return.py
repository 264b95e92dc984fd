"""Disallow `else` after a branch that returns.

What follows the `if` runs in the same cases, with one level of nesting less. With `allowElseIf`
off, `else if` is reported too.

Bad:

```js
function sign(n) {
  if (n < 0) return -1;
  else return 1;
}
```

Fixed:

```js
function sign(n) {
  if (n < 0) return -1;
  return 1;
}
```
"""

from lint import Context, Edit, Fix, Node, Rule, per_file
from lint.js.mentions import may_use_unseen
from lint.js.navigation import COMMONJS_PARAMETERS, FUNCTIONS, declared_names
from lint.js.occurrences import Occurrences
from rules.core.shared.punctuation import breaks_line, continues, is_open

rule = Rule("no-else-return", since=2, severity="off", options={"allowElseIf": True})


@rule.on(
    "IfStatement",
    where={"field": "statements"},
    unless={"alternate.kind": "Absent", "directive": True},
)
def check(context: Context, node: Node) -> None:
    while _always_returns(node.consequent) and node.alternate:
        if node.alternate.kind != "IfStatement" or not context.options["allowElseIf"]:
            context.report(
                node.alternate,
                "The branch before returns, so no `else` is needed",
                _fix(context, node),
            )
            return
        node = node.alternate


def _always_returns(branch: Node) -> bool:
    return any(
        each.kind == "ReturnStatement"
        or (
            each.kind == "IfStatement"
            and _ends_in_return(each.consequent)
            and _ends_in_return(each.alternate)
        )
        for each in _statements_of(branch)
    )


def _ends_in_return(branch: Node) -> bool:
    return any(each.kind == "ReturnStatement" for each in _statements_of(branch)[-1:])


def _statements_of(branch: Node) -> list[Node]:
    return branch.statements if branch.kind == "BlockStatement" else [branch]


def _fix(context: Context, node: Node) -> Fix | None:
    branch, statements = node.alternate, _statements_of(node.alternate)
    keyword = branch.first_token.previous
    if not statements or any(_cannot_move(context, each, branch) for each in statements):
        return None
    first, last = statements[0], statements[-1]
    if is_open(node.consequent) and continues(first.first_token):
        return None
    following = branch.last_token.next
    joins = continues(following) or not breaks_line(context, branch.end, following.start)
    if last != branch and is_open(last) and joins and following.text != "}":
        return None
    if last == branch:
        return Fix("Remove the `else`", Edit(keyword.start, branch.start, ""))
    end = branch.last_token.start if context.comments(last.end, branch.end) else last.end
    edits = Edit(keyword.start, branch.first_token.end, ""), Edit(end, branch.end, "")
    return Fix("Remove the `else`", *edits)


def _cannot_move(context: Context, statement: Node, branch: Node) -> bool:
    """Whether a statement would mean something else outside its block."""
    if statement.output or statement.kind in ("Element", "Component"):
        return True
    while statement.kind == "LabeledStatement":
        statement = statement.body
    if not statement.kind.endswith("Declaration") or statement.operator == "var":
        return False
    if statement.operator not in ("let", "const") and statement.kind != "ClassDeclaration":
        return True
    targets = [each.id for each in statement.declarations] or [statement.id]
    names = (name for target in targets for name in declared_names(target))
    return any(_is_taken_outside(context, name, branch) for name in names)


def _is_taken_outside(context: Context, name: Node, branch: Node) -> bool:
    """Whether the function around a branch has, or may have, another use for a name."""
    function, word = branch.ancestor(*FUNCTIONS, "Program"), name.word
    if function.kind == "Program" and word in COMMONJS_PARAMETERS:
        return True
    names = _names(context)
    if names.count(word, function) > names.count(word, branch):
        return True
    return may_use_unseen(context, word, function)


@per_file
def _names(context: Context) -> Occurrences:
    names = context.root.descendants("Identifier", "JSXIdentifier")
    return Occurrences((each.word, each.start) for each in names)
