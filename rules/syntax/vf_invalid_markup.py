"""A Visualforce page must be XML: each element is closed, and each attribute has a value.

Salesforce refuses the page otherwise. It does accept a closing tag in another letter case, a bare
`&`, and anything in a script or a formula. A page whose `-meta.xml` gives an API version before 19
need not be XML, so valid HTML such as `<br>` is reported only if that file gives a later one.

Bad:

```visualforce
<apex:page><apex:form><input required><br></apex:page>
```

Good:

```visualforce
<apex:page><apex:form><input required="required" /><br /></apex:form></apex:page>
```
"""

import re
from collections.abc import Iterator

from fastlex.problem import SYNTAX_ERROR
from lint import Context, Fix, Node, Rule, insert
from lint.findings import Place
from lint.project.summaries import Summary
from rules.syntax.shared.formulas import markup_problems, report_problems

rule = Rule("vf-invalid-markup", group="syntax", dialects=("visualforce",))

COMPONENT = rb"(?i)<(?:apex|messaging):"
FIRST_STRICT_VERSION = 19

Fault = tuple[Place, str, Fix | None]


@Summary
def api_version(path: str, text: bytes) -> int | None:
    found = re.search(rb"<apiVersion>\s*(\d{1,4})", text)
    return int(found[1]) if found else None


@rule.on_file
def check(context: Context) -> None:
    if not re.search(COMPONENT, context.source):
        return  # it is no page, but markup in which only the scripts have merge fields
    problems = markup_problems(context)
    tags = [] if problems else context.root.body.descendants("HTMLOpeningTag")
    habits = [fault for tag in tags for fault in _habits_of_html(tag)]
    if not (problems or habits):
        return
    version = api_version(context.project.files, f"{context.project.file}-meta.xml")
    if (version or FIRST_STRICT_VERSION) >= FIRST_STRICT_VERSION:
        report_problems(context, problems, SYNTAX_ERROR)
        for fault in habits if version else ():
            context.report(*fault)


def _habits_of_html(tag: Node) -> Iterator[Fault]:
    """What is valid HTML, which the parser accepts, but is not XML."""
    for attribute in tag.attributes:
        name = attribute.name.text
        if attribute.end == attribute.name.end and "{!" not in name:
            fix = Fix("Give it a value", insert(attribute.end, '=""'), safe=False)
            yield attribute, f'In XML an attribute needs a value: write `{name}="..."`', fix
    if not tag.self_closing and not tag.parent.closing_element:
        message = f"In XML every element is closed: write `<{tag.name.text} />`"
        yield tag, message, Fix("Close it", insert(tag.end - 1, " /"))
