# compiled
"""Calls of test frameworks, which keep `it("does something", () => {` on one line."""

from fastlex.js.kinds import Kind
from fastlex.node import Node, spells
from fmt.js.shapes import is_function_expression


def is_test_call(node: Node, or_wrapper: bool = True) -> bool:
    """Whether a call declares a test, or is Angular's wrapper in `it("a", inject(() => {}))`."""
    if node.kind != Kind.CallExpression or node.optional:
        return False
    title = node.arguments[0]
    if not title.next:
        if or_wrapper and _is_angular_wrapper(node) and is_test_call(node.parent, False):
            return is_function_expression(title)
        return _is_angular_wrapper(title) and _is_hook(node.callee)
    return _has_title_and_body(node)


def _has_title_and_body(node: Node) -> bool:
    title = node.arguments[0]
    if title.kind not in (Kind.StringLiteral, Kind.TemplateLiteral):
        return False
    if node.kind != Kind.CallExpression or not _is_test_function(node.callee):
        return False
    body = title.next
    timeout = body.next
    if timeout and (timeout.next or timeout.kind != Kind.NumericLiteral):
        return False
    if not is_function_expression(body):
        return _is_angular_wrapper(body)
    return not timeout or (body.body.kind == Kind.BlockStatement and not body.params[1])


def _is_angular_wrapper(node: Node) -> bool:
    name = node.callee
    return node.kind == Kind.CallExpression and (
        spells(name, "async")
        or spells(name, "inject")
        or spells(name, "fakeAsync")
        or spells(name, "waitForAsync")
    )


def _is_hook(name: Node) -> bool:
    return (
        spells(name, "beforeEach")
        or spells(name, "beforeAll")
        or spells(name, "afterEach")
        or spells(name, "afterAll")
    )


def _is_test_function(callee: Node) -> bool:
    if callee.kind == Kind.Identifier:
        return _is_suite_word(callee) or _is_jasmine_word(callee) or spells(callee, "skip")
    if not _is_plain_member(callee):
        return False
    owner = callee.object
    name = callee.property
    if _is_suite_word(owner) and (spells(name, "only") or spells(name, "skip")):
        return True
    if spells(owner, "test"):
        return spells(name, "step") or spells(name, "describe") or spells(name, "fixme")
    if _is_playwright_suite(owner):
        return (
            spells(name, "only") or spells(name, "skip") or spells(name, "fixme") or _is_mode(name)
        )
    return (
        spells(name, "only")
        and _is_plain_member(owner)
        and _is_mode(owner.property)
        and _is_playwright_suite(owner.object)
    )


def _is_plain_member(node: Node) -> bool:
    return node.kind == Kind.MemberExpression and not node.computed and not node.in_chain


def _is_playwright_suite(node: Node) -> bool:
    """Whether a node is `test.describe`."""
    return (
        _is_plain_member(node) and spells(node.object, "test") and spells(node.property, "describe")
    )


def _is_mode(name: Node) -> bool:
    return spells(name, "parallel") or spells(name, "serial")


def _is_suite_word(name: Node) -> bool:
    return spells(name, "it") or spells(name, "test") or spells(name, "describe")


def _is_jasmine_word(name: Node) -> bool:
    return (
        spells(name, "xit")
        or spells(name, "xtest")
        or spells(name, "xdescribe")
        or spells(name, "fit")
        or spells(name, "ftest")
        or spells(name, "fdescribe")
    )


def is_each_table(template: Node) -> bool:
    """Whether a node is the template of ``describe.each`...` `` or ``it.only.each`...` ``."""
    tag = template.parent.tag
    if template is tag or not _is_plain_member(tag) or not spells(tag.property, "each"):
        return False
    owner = tag.object
    if _is_plain_member(owner) and (
        spells(owner.property, "only") or spells(owner.property, "skip")
    ):
        owner = owner.object
    return _is_suite_word(owner) or _is_jasmine_word(owner)
