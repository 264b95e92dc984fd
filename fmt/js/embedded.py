# compiled
"""Templates that hold another language. `fmt.nesting` has laid out all but their holes."""

from fastlex.js.embedded import Language, language_of
from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.holes import add_placeholders, fill_holes
from fmt.js.printer import Printer
from fmt.js.templates import print_hole
from fmt.layout.doc import (
    Doc,
    dedent_to_root,
    group,
    hardline,
    indent,
    is_empty,
    join,
    line_suffix_boundary,
    literalline,
    softline,
)
from fmt.source import blank_line_after, blank_line_before, ends_line
from fmt.template_escapes import escaped_for_template, with_backticks_escaped

HOLE_OPENER_SIZE = 2


def has_embedded_layout(p: Printer, node: Node) -> bool:
    """Whether a template, with its tag or without, has been laid out as another language."""
    template = _template_of(node)
    if not template.embeds or template.first_child.printed is None:
        return False
    if language_of(p.tree, template) == Language.Graphql:
        for part in template.parts:
            if part.kind == Kind.TemplateElement and part.printed is None:
                return False
    return True


def hugs_brackets(p: Printer, node: Node) -> bool:
    """Whether an embedded template breaks inside its backticks, as a block does in its braces."""
    if not has_embedded_layout(p, node):
        return False
    template = _template_of(node)
    language = language_of(p.tree, template)
    if language == Language.Domex:
        return _opens_with_line_break(p, template)
    if p.style.ignore_html_whitespace or not _is_markup(language):
        return True
    return max(p.tree.byte(template.start + 1), p.tree.byte(template.end - 2)) <= ord(" ")


def print_embedded(p: Printer, template: Node) -> Doc:
    return [line_suffix_boundary, group(["`", _print_inside(p, template), "`"])]


def _print_inside(p: Printer, template: Node) -> Doc:
    language = language_of(p.tree, template)
    if language == Language.Graphql:
        return _on_lines_of_its_own(_print_definitions(p, template))
    if language == Language.Markdown:
        return _print_markdown(p, template.first_child)
    layout = _with_holes(p, template)
    if language == Language.Domex and not _opens_with_line_break(p, template):
        return "" if is_empty(layout) else [indent([softline, layout]), softline]
    return layout if _is_markup(language) else _on_lines_of_its_own(layout)


def _is_markup(language: int) -> bool:
    """Whether the whitespace at the ends of a template may show, so its layout has that."""
    return language in (Language.Html, Language.Angular)


def _opens_with_line_break(p: Printer, template: Node) -> bool:
    """Whether the author broke the line after the backtick, which `objectWrap` preserves."""
    return p.style.preserve_object_wrap and ends_line(p.tree, template.start + 1)


def _on_lines_of_its_own(layout: Doc) -> Doc:
    return "" if is_empty(layout) else [indent([hardline, layout]), hardline]


def _with_holes(p: Printer, template: Node) -> Doc:
    holes: list[Doc] = []
    for part in template.parts:
        if part.kind == Kind.TemplateElement:
            add_placeholders(holes, part)
        else:
            holes.append(["${", print_hole(p, part), "}"])
    layout: Doc = template.parts[0].printed
    return fill_holes(layout, holes) if holes else layout


def _print_definitions(p: Printer, template: Node) -> Doc:
    """Print a GraphQL template. Each hole takes a line, and keeps a blank line beside it."""
    lines: list[Doc] = []
    for part in template.parts:
        if part.kind != Kind.TemplateElement:
            lines.append(["${", print_hole(p, part), "}"])
            continue
        layout: Doc = part.printed
        has_gap = bool(part.previous) and blank_line_after(p.tree, part.start + 1)
        if has_gap and (part.next or not is_empty(layout)):
            lines.append("")
        if not is_empty(layout):
            lines.append(escaped_for_template(layout, False))
            if part.next and blank_line_before(p.tree, part.end - HOLE_OPENER_SIZE):
                lines.append("")
    return join(hardline, lines)


def _print_markdown(p: Printer, text: Node) -> Doc:
    """Print the text of a Markdown template, indented only if its first line was."""
    position = text.start + 1
    while p.tree.byte(position) in (ord(" "), ord("\t"), ord("\n")):
        position += 1
    if position == text.end - 1:
        return ""
    layout = with_backticks_escaped(text.printed)
    if p.tree.byte(position - 1) in (ord(" "), ord("\t")):
        return _on_lines_of_its_own(layout)
    return [literalline, dedent_to_root(layout), hardline]


def _template_of(node: Node) -> Node:
    return node.quasi if node.kind == Kind.TaggedTemplateExpression else node
