"""Disallow declaring one name twice in the same place.

The places are a module, the lets of a view or a part, a list of parameters or type parameters, the
members of a context, and a record. The fix removes an import that repeats an earlier one.

Bad:

```wml
{% import (Panel) from "./panel" %}
{% import (Panel) from "./panel" %}

{% view Main (Page) %}
<Panel />
```

Fixed:

```wml
{% import (Panel) from "./panel" %}

{% view Main (Page) %}
<Panel />
```
"""

from collections.abc import Iterable

from lint import Context, Fix, Node, Rule, Span
from rules.wml.shared.removal import remove_specifier
from rules.wml.shared.scopes import declarations_in, name_declared_by

rule = Rule("wml/no-duplicate-name", language="wml")


@rule.on("Module", "View", "Part")
def check_declarations(context: Context, node: Node) -> None:
    _check_distinct(context, declarations_in(node))


@rule.on("FunTag", "ShortFun", "ForEachTag", "Function")
def check_parameters(context: Context, node: Node) -> None:
    _check_distinct(context, node.params)


@rule.on("TypeList")
def check_type_parameters(context: Context, node: Node) -> None:
    if node.field == "type_parameters":
        _check_distinct(context, node.types)


@rule.on("Context", "ViewTag", "PartTag", "RecordType", "Record")
def check_members(context: Context, node: Node) -> None:
    members = [member for member in node.members if member.kind == "Member"]
    _check_distinct(context, members or node.properties)


def _check_distinct(context: Context, declarations: Iterable[Node]) -> None:
    first: dict[tuple[str, ...], Node] = {}
    for node in declarations:
        names = node.parts or [node.key or name_declared_by(node)]
        path = tuple(name.text[1:-1] if name.kind == "String" else name.text for name in names)
        earlier = first.setdefault(path, node)
        if earlier != node:
            place = Span(names[0].start, names[-1].end)
            message = f"`{'.'.join(path)}` is already declared: rename or remove one"
            context.report(place, message, _fix(context, earlier, node))


def _fix(context: Context, earlier: Node, repeat: Node) -> Fix | None:
    if repeat.parent.kind == "Import" and _origin(earlier) == _origin(repeat):
        return Fix("Remove the repeated import", remove_specifier(context, repeat))
    return None


def _origin(specifier: Node) -> tuple[str, str, bool]:
    statement = specifier.parent
    module = statement.last_token.previous  # `source` would walk past every specifier
    return module.text[1:-1], specifier.imported.text, statement.has_braces
