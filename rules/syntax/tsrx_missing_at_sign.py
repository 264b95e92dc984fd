"""A directive and every one of its clauses start with `@`.

Among children, an `if` or a `for` without one is text. This rule reports it where that does not
parse, and `tsrx/require-at-sign` where it does.

Bad:

```tsrx
function App(props) @{
  @if (props.open) { <Panel /> } else { <Button /> }
}
```

Fixed:

```tsrx
function App(props) @{
  @if (props.open) { <Panel /> } @else { <Button /> }
}
```
"""

from fastlex.problem import Problem
from lint import Context, Fix, Node, Rule, insert
from rules.tsrx.shared.at_signs import OPENINGS, report_in_text

rule = Rule(
    "tsrx-missing-at-sign",
    group="syntax",
    dialects=("tsrx",),
    code="TSRX1009",
    found_in=("fastlex.tsrx.directives",),
)


@rule.mends
def mend(context: Context, problem: Problem) -> Fix:
    return Fix("Add the `@`", insert(problem.start, "@"))


@rule.on("JSXText", where={"containing": OPENINGS})
def check(context: Context, text: Node) -> None:
    if context.tree.has_syntax_errors:
        report_in_text(context, text, errors=True)
