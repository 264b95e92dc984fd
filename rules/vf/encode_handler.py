"""A value that is merged into an event handler must go through `JSENCODE`, inside a string.

The server escapes an attribute for HTML, but the browser undoes that before it runs the handler, so
a quote in the value ends the string. Outside a string, any text runs as code. The same goes for a
`javascript:` address. What `vf/jsencode` takes to be safe is safe here, and so is a record's `Id`.

The fix is unsafe because `JSENCODE` takes only text.

Bad:

```visualforce
<a onclick="go('{!$CurrentPage.parameters.q}')">Search</a>
```

Fixed:

```visualforce
<a onclick="go('{!JSENCODE($CurrentPage.parameters.q)}')">Search</a>
```
"""

import re

from lint import Context, Node
from lint.markup import Attribute, Markup, MarkupRule
from lint.markup.values import GAP, as_url
from rules.vf.shared.fields import PAGE, fields_of, report_unencoded, untrusted_parts
from rules.vf.shared.taint import ENCODERS

rule = MarkupRule("vf/encode-handler", since=2, dialects=PAGE, severity="off")

HANDLER = r"(?:html-)?on(?!ce$|ly)[a-z]+"
PIECE = r"""(?s)\\.|'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|`(?:\\.|[^`\\])*`?|""" + GAP


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for attribute in markup.attributes_starting(""):
        if fields_of(attribute) and _is_script(attribute):
            for field, is_in_string in zip(fields_of(attribute), _quoting(attribute), strict=False):
                _check_formula(context, field.expression, is_in_string)


def _is_script(attribute: Attribute) -> bool:
    is_handler = re.fullmatch(HANDLER, attribute.name)
    return bool(is_handler) or as_url(attribute.text or "").startswith("javascript:")


def _quoting(attribute: Attribute) -> list[bool]:
    """For each field, whether it is in a string."""
    pieces = re.findall(PIECE, attribute.text or "")
    return [piece != GAP for piece in pieces for _ in range(piece.count(GAP))]


def _check_formula(context: Context, formula: Node, is_in_string: bool) -> None:
    for value in untrusted_parts(formula, ENCODERS if is_in_string else (), trusted=()):
        if is_in_string:
            report_unencoded(
                context, value, "A quote in this value would end the string", "JSENCODE"
            )
        else:
            context.report(value, "This value runs as code. Write `'{!JSENCODE(...)}'`")
