"""Disallow text without its double quotes among the children of a draft element.

`Save` is read as a statement, which renders nothing. So is a value without its braces. The fix is
unsafe, since it changes what the element shows. Text that is no valid statement is the syntax error
`tsrx-unquoted-text`.

Bad:

```tsrx-draft
component App(props) {
  <button>Save</button>
  <p>props.hint</p>
}
```

Fixed:

```tsrx-draft
component App(props) {
  <button>"Save"</button>
  <p>{props.hint}</p>
}
```
"""

from collections.abc import Iterator

from lint import Context, Edit, Fix, Node, Rule, replace
from lint.js.analysis import scopes_of
from rules.tsrx.shared.quoting import quote_text

rule = Rule("tsrx/no-unquoted-text", dialects=("tsrx-draft",), severity="warning", since=3)

# What a statement that was meant as text makes of the braces and tags in it.
INTERRUPTIONS = ("BlockStatement", "Element", "Html", "ObjectExpression", "Text", "TSRXExpression")
UNQUOTED = "This renders nothing: text needs double quotes"
UNBRACED = "This renders nothing: a value needs braces, and text needs double quotes"


@rule.on("ExpressionStatement", "LabeledStatement", flag="like_text")
def check(context: Context, statement: Node) -> None:
    value = statement.expression
    written = statement.text.removesuffix(";")
    if value.kind == "StringLiteral" and "\\" not in written and not value.parenthesized:
        text = value.text[1:-1].replace("&", "&amp;").replace('"', "&quot;")
        fix = Fix("Use double quotes", replace(statement, f'"{text}"'), safe=False)
        context.report(statement, UNQUOTED, fix)
    elif _is_value(context, value):
        fix = Fix("Put the value in braces", replace(statement, f"{{{written}}}"), safe=False)
        context.report(statement, UNBRACED, fix)
    else:
        context.report(statement, UNQUOTED, _quoting(context, statement))


def _is_value(context: Context, expression: Node) -> bool:
    """Whether an expression starts with a string, a template, or a variable in lower case."""
    first = expression
    while first.first_child and first.first_child.start == first.start:
        first = first.first_child
    if first.kind == "Identifier":
        return not first.word[0].isupper() and scopes_of(context).variable_of(first) is not None
    return first.kind in ("StringLiteral", "TemplateElement", "ThisExpression")


def _quoting(context: Context, statement: Node) -> Fix | None:
    edits: list[Edit] = []
    for start, end in _pieces_of_text(context, statement):
        if "<" in context.text(start, end):
            return None  # a tag that was read as operators
        edits.append(quote_text(context, statement, start, end))
    if statement.last_token.text == ";":  # which an earlier run of a formatter has added
        edits.append(replace(statement.last_token, ""))
    return Fix("Put the text in quotes", *edits, safe=False)


def _pieces_of_text(context: Context, statement: Node) -> Iterator[tuple[int, int]]:
    """The stretches of a statement around its braces and tags, without their outer spaces."""
    inner = statement.descendants(*INTERRUPTIONS, outside=INTERRUPTIONS)
    last = statement.end - (statement.last_token.text == ";")
    starts = [statement.start, *(node.end for node in inner)]
    for start, end in zip(starts, [*(node.start for node in inner), last], strict=True):
        piece = context.source[start:end]
        if piece.strip():
            yield end - len(piece.lstrip()), start + len(piece.rstrip())
