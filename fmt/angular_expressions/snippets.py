# compiled
"""The snippets of a template: bindings, actions and microsyntax."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Node, byte_of, spells
from fastlex.snippet_forms import Form
from fmt.js.comments.printing import with_comments
from fmt.js.dispatch import print_node, print_without_comments
from fmt.js.printer import PLAIN, Printer
from fmt.layout.doc import Doc, group, indent, join, line, line_suffix_boundary, softline, text_of
from fmt.source import source_lines


def print_template_snippet(p: Printer, snippet: Node) -> Doc:
    """Print a snippet. A comment at its end stays before whatever the host prints next."""
    if snippet.expressions:
        printed = _print_action(p, snippet)
    else:
        printed = (
            print_node(p, snippet.expression) if snippet.expression else _print_list(p, snippet)
        )
    if p.form & Form.Expands and not _is_hugged(snippet):
        return group([indent([softline, printed]), softline])
    return group(printed if p.form & Form.InBraces else [printed, line_suffix_boundary])


def _is_hugged(snippet: Node) -> bool:
    """Whether a snippet starts and ends on the lines of the quotes or parentheses around it."""
    first = snippet.children[0]
    only = first.expression if first and not first.next else snippet.expression
    if only.kind == Kind.ArrayExpression:
        return bool(only.first_child)
    return only.kind in (Kind.ObjectExpression, Kind.TemplateLiteral, Kind.StringLiteral)


def _print_action(p: Printer, snippet: Node) -> Doc:
    """Print the steps of a handler. Like Prettier, parentheses mark one that does nothing."""
    steps: list[Doc] = []
    for step in snippet.expressions:
        printed = print_without_comments(p, step, PLAIN)
        steps.append(with_comments(p, step, printed if _has_effect(step) else ["(", printed, ")"]))
    return group(join([";", line], steps))


def _has_effect(node: Node) -> bool:
    if node.kind in (Kind.CallExpression, Kind.AssignmentExpression):
        return True
    for child in node.child_nodes:
        if _has_effect(child):
            return True
    return False


def _print_list(p: Printer, snippet: Node) -> Doc:
    parts: list[Doc] = []
    for binding in snippet.children:
        if binding.previous:
            parts.append(_print_separator(binding))
        parts.append(_print_binding(p, binding))
    return parts


def _print_separator(binding: Node) -> Doc:
    """What stands before a binding. After a key with no value, Angular refuses a semicolon."""
    previous = binding.previous
    if not previous.expression and not previous.alias:
        return ": "
    return " " if _is_loop_source(binding) else [";", line]


def _print_binding(p: Printer, binding: Node) -> Doc:
    key, alias = _print_key(p, binding.label), _print_key(p, binding.alias)
    if binding.operator == Token.Let:
        return ["let ", alias, [" = ", key] if binding.label else ""]
    if not binding.first_child and not binding.next:  # which is not the same as no value
        return ":"
    parts: list[Doc] = [key]
    if binding.label and binding.operator == Token.Colon and (binding.expression or binding.alias):
        is_keyword = bool(binding.expression) and _reads_as_keyword(binding)
        parts.append((" " if is_keyword else ": ") if binding.expression else ":")
    parts.append(print_node(p, binding.expression))
    if binding.alias:
        parts += [" as " if binding.label or binding.expression else "as ", alias]
    return parts


def _print_key(p: Printer, key: Node) -> Doc:
    if not key or _is_name(key):
        return text_of(key) if key else ""
    return ['"', source_lines(p.tree, key.start, key.end), '"']


def _is_name(key: Node) -> bool:
    for index in range(key.length):
        byte = byte_of(key, index)
        is_letter = ord("a") <= byte | ord(" ") <= ord("z") or byte in (ord("_"), ord("$"))
        if not (is_letter or (index > 0 and ord("0") <= byte <= ord("9"))):
            return False
    return key.length > 0


def _is_loop_source(binding: Node) -> bool:
    """Whether a binding is the `of heroes` that follows `let hero`."""
    is_second = bool(binding.previous) and not binding.previous.previous
    return is_second and bool(binding.expression) and spells(binding.label, "of")


def _reads_as_keyword(binding: Node) -> bool:
    """Whether a key takes no colon, as in `a; then b; else c`."""
    key = binding.label
    if spells(key, "track"):
        return bool(binding.previous.previous)
    is_branch = spells(key, "then") or spells(key, "else") or spells(key, "as")
    return _is_loop_source(binding) or (is_branch and bool(binding.parent.first_child.expression))
