"""In draft TSRX, the text of an element needs double quotes.

Without them it is read as statements. Where those happen to be valid, as in `<b>Save</b>`,
`tsrx/no-unquoted-text` reports it. The fix is unsafe for text that starts with a keyword, which may
be a broken statement.

Bad:

```tsrx-draft
component App(props) {
  <p>Save the file as {props.name}?</p>
}
```

Fixed:

```tsrx-draft
component App(props) {
  <p>"Save the file as "{props.name}"?"</p>
}
```
"""

from fastlex.problem import Problem
from lint import Context, Fix, Rule
from rules.syntax.shared.places import node_of
from rules.tsrx.shared.quoting import quote_text

rule = Rule("tsrx-unquoted-text", group="syntax", found_in=("fastlex.tsrx.unquoted_text",))

KEYWORDS = """
async await case catch class const do else enum export finally for function if import interface let
new pending return switch throw try type var while
"""


@rule.mends
def mend(context: Context, problem: Problem) -> Fix | None:
    text = node_of(context, problem, "Error")
    if not text:
        return None
    is_like_code = text.text.split(" ", 1)[0] in KEYWORDS.split()
    edit = quote_text(context, text, text.start, text.end)
    return Fix("Put the text in quotes", edit, safe=not is_like_code)
