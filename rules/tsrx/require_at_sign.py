"""Control flow among children needs its `@`.

Without one it is text: the element shows the words, and then every branch. The fix also gives each
clause its `@`, and is unsafe because it changes what renders. Text in `<code>` and `<pre>` is left
alone. Where the mistake keeps the file from parsing, `tsrx-missing-at-sign` reports it.

Bad:

```tsrx
function App(props) @{
  <ul>
    if (props.on) { <On /> } else { <Off /> }
  </ul>
}
```

Fixed:

```tsrx
function App(props) @{
  <ul>
    @if (props.on) { <On /> } @else { <Off /> }
  </ul>
}
```
"""

from lint import Context, Node, Rule
from rules.tsrx.shared.at_signs import OPENINGS, report_in_text

rule = Rule("tsrx/require-at-sign", dialects=("tsrx",), severity="warning", since=3)


@rule.on("JSXText", where={"containing": OPENINGS})
def check(context: Context, text: Node) -> None:
    report_in_text(context, text, errors=False)
