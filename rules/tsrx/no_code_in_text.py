"""Disallow text among children that was meant as code, and that the page would show.

That is a directive which TSRX lacks or which is misspelt, an HTML comment, and what only the draft
edition has: a declaration among children, and quotes around text. Quotes count only where a
quotation is unlikely, as in a button. Text in `<code>` and `<pre>` is left alone. The fixes are
unsafe, since they change what renders.

Bad:

```tsrx
function App(props) @{
  <p>
    <!-- the status -->
    @if (props.on) { <On /> } @elseif (props.off) { <Off /> }
  </p>
}
```

Fixed:

```tsrx
function App(props) @{
  <p>
    {/* the status */}
    @if (props.on) { <On /> } @else if (props.off) { <Off /> }
  </p>
}
```
"""

import re

from lint import Context, Edit, Fix, Node, Rule, Span
from lint.js.templates import shows_code

rule = Rule("tsrx/no-code-in-text", dialects=("tsrx",), severity="warning", since=3)

# A pattern whose group is the place, what to say of it, and what a fix puts in the group's place.
MISTAKES = (
    (rb"(@?el(?:se?)?if)\s*\(", "write `@else if`", "@else if"),
    (rb"(@(?:each|for[eE]ach))\s*\(", "write `@for (const item of items)`", None),
    (rb"(@(?:while|do))\s*[({]", "the only loop is `@for`", None),
    (rb"(@finally)\s*\{", "`@try` has only `@pending` and `@catch`", None),
    (rb"(@(?:if|for|switch)) [^\n{]{0,200}\{", "put its head in parentheses", None),
    (rb"(@ +)(?:(?:if|for|switch)\s*\(|try\s*\{)", "remove the space after `@`", "@"),
    (rb"(if|for)\s*\([^\n]{1,200}\)\s*<(?!/)", "a directive needs `@` and braces", None),
    (rb"(const|let)\s+(?:[\w$]+\s*(?::[^\n=]{1,200})?=|[\w$]+\s*;)", "put it in `@{ }`", None),
)
LINE_START = rb"(?m)(?:^|(?<=[>}]))[ \t]*"
QUOTED = rb'\s*("([^"]+)")\s*'
LABELS = ("button", "label", "legend", "option", "summary", "th")
HTML_COMMENT = rb"(?s)<!--(?:((?:(?!<!--).)*?)-->)?"


@rule.on("JSXText", where={"containing": ("@", "(", "const ", "let ")})
def check_code(context: Context, text: Node) -> None:
    end = text.end + len("</")  # a pattern may look at the brace or the tag that ends the text
    for pattern, advice, mended in MISTAKES:
        for found in re.compile(LINE_START + pattern).finditer(context.source, text.start, end):
            if not shows_code(text):
                place = Span(*found.span(1))
                fix = _unsafe(f"Write `{mended}`", place, mended) if mended else None
                context.report(place, f"This is read as text: {advice}", fix)


@rule.on("JSXText", containing="<!--")
def check_comments(context: Context, text: Node) -> None:
    for found in re.compile(HTML_COMMENT).finditer(context.source, text.start, text.end):
        if not shows_code(text):
            place, is_whole = Span(*found.span()), found[1] is not None and b"*/" not in found[1]
            fix = _unsafe("Write `{/* */}`", place, f"{{/*{context.text(*found.span(1))}*/}}")
            message = "This is read as text: write a comment as `{/* ... */}`"
            context.report(place, message, fix if is_whole else None)


@rule.on("JSXText", containing='"')
def check_quotes(context: Context, text: Node) -> None:
    found = re.compile(QUOTED).fullmatch(context.source, text.start, text.end)
    if not found or text.previous or shows_code(text):  # `"{a}" or "{b}"` quotes its values
        return
    words = context.text(*found.span(2))
    if text.parent.opening_element.name.text in LABELS or (text.next and words.endswith(" ")):
        place = Span(*found.span(1))
        message = "These quotes are shown: only the draft edition puts text in quotes"
        context.report(place, message, _unsafe("Remove the quotes", place, words))


def _unsafe(title: str, place: Span, text: str) -> Fix:
    return Fix(title, Edit(place.start, place.end, text), safe=False)
