"""Each form of comment builds only in some places.

| where | what builds |
| --- | --- |
| inside `{% %}` | `{# #}` |
| between tags, before the first element that has a closing tag | either form |
| between tags, from that element's opening tag to the end of the file | `<!-- -->` |
| inside `< >` or `{{ }}` | neither |

Bad:

```wml
{% view Main (Page) %}
<div>{# later #}</div>
```

Fixed:

```wml
{% view Main (Page) %}
<div><!-- later --></div>
```
"""

from collections.abc import Iterator

from lint import Context, Fix, Node, Rule, Token, replace
from lint.findings import wording_of

rule = Rule("wml-misplaced-comment", group="syntax", language="wml")

BRACES, ANGLES = ("{#", "#}"), ("<!--", "-->")
MARKUP_TAGS = ("OpeningTag", "ClosingTag", "Interpolation")
IN_MARKUP = "A comment does not build inside `< >` or `{{ }}`: move it out, as `<!-- -->`"


@rule.on_file
def check(context: Context) -> None:
    if b"{#" not in context.source and b"<!--" not in context.source:
        return
    tags = (tag for tag in context.root.descendants("OpeningTag") if not tag.self_closing)
    markup_start = next((tag.end for tag in tags), len(context.source))
    for comment, owner in _comments_with_owners(context.root):
        if owner.kind == "Comment":
            if comment.start >= markup_start:
                _require_form(context, comment, ANGLES)
        elif owner.kind != "Error":
            _check_in_tag(context, comment, owner)


def _comments_with_owners(root: Node) -> Iterator[tuple[Token, Node]]:
    """Each comment, with the innermost node that holds it."""
    for node in root.descendants():
        for part in node.contents:
            if isinstance(part, Token) and part.is_comment:
                yield part, node


def _check_in_tag(context: Context, comment: Token, owner: Node) -> None:
    if owner.kind in MARKUP_TAGS or owner.ancestor(*MARKUP_TAGS):
        context.report(comment, IN_MARKUP)
    else:
        _require_form(context, comment, BRACES)


def _require_form(context: Context, comment: Token, form: tuple[str, str]) -> None:
    opener, closer = form
    if comment.text.startswith(opener):
        return
    old_opener, old_closer = ANGLES if form == BRACES else BRACES
    words = wording_of(comment)
    fix = Fix(f"Write `{opener} {closer}`", replace(comment, opener + words + closer))
    message = f"`{old_opener} {old_closer}` does not build here: write `{opener} {closer}`"
    context.report(comment, message, None if closer in words else fix)
