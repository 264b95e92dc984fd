"""`component`, which becomes a function with a `@{ }` body."""

from fastlex.view import SyntaxNode as Node
from tagsmith.migration import blocks, code, guards
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import RETURN
from tagsmith.migration.lines import Line, lines_of, statements_in
from tagsmith.migration.ordering import without_closing_jump
from tagsmith.migration.styles import is_scoped_style, styles_of
from tagsmith.migration.targets import awaits_in


def edits_for(draft: Draft, component: Node) -> "list[code.Edit]":
    is_method = component.parent.component
    owner = component.parent if is_method else component
    start = owner.decorators[-1].end if owner.decorators else owner.start
    keyword = draft.keyword("component", start, component.body.start)
    is_function = not is_method and component.operator != "=>"
    words = ["async"] * bool(awaits_in(component.body)) + ["function"] * is_function
    body = component.body
    start = component.start if is_method else keyword.end
    signature = code.spliced(
        draft, start, body.start, [component.type_parameters, *component.params]
    )
    return [
        code.Edit(keyword.start, keyword.end, " ".join(words)),
        code.Edit(start, body.end, f"{signature}@{{\n{_body(draft, component)}}}"),
    ]


def _body(draft: Draft, component: Node) -> str:
    styles = styles_of(draft, component)
    lines = lines_of(draft, component.body)
    lines = [line for line in lines if not is_scoped_style(line.node)]
    lines = without_closing_jump(draft, lines, RETURN)
    # An output that is returned would be out of the reach of the styles.
    setup, rest = guards.split_setup(draft, lines, may_render=not styles)
    return setup + (_styled(draft, rest, styles) if styles else blocks.output(draft, rest))


def _styled(draft: Draft, lines: list[Line], styles: list[Line]) -> str:
    """The output of a component, in a fragment with its styles.

    A style reaches its siblings, so to reach everything it stands in the outermost fragment.
    """
    first = min((node.start for node in statements_in(lines)), default=0)
    above = [style for style in styles if style.node and style.node.start < first]
    return f"\n<>{blocks.children(draft, [*above, *lines, *styles[len(above) :]])}</>\n"
