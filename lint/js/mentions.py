"""Uses of a variable that are no reference in the code: in JSDoc, and implied by JSX."""

from collections.abc import Collection
from functools import lru_cache

from fastlex.languages import DIALECTS
from fastlex.view import token_at
from lint.context import Context, per_file
from lint.frameworks import FRAMEWORKS
from lint.js.scopes import Variable

NAME = r"[^\W\d][\w$]*|[$][\w$]*"
JSX_PRAGMA = rf"@jsx(?:Frag)?\s+({NAME})"
FACTORY_OPTIONS = ("jsxFactory", "jsxFragmentFactory", "reactNamespace")
# A bundler's own settings may name any factory. These are the ones that libraries export.
USUAL_FACTORIES = frozenset(
    ("jsx", "dom", *(name for each in FRAMEWORKS.values() for name in each.factories))
)
JSDOC_NAME = rf"@(?:link\w*|see|extends|augments|implements|inheritDoc|memberof)\s+({NAME})"
JSDOC_TYPE_START = r"@\w+[\s*]*\{(?!@)"
# A string is matched too, to pass over it. So are the `b` of `a.b`, and a key or a parameter.
NAME_IN_TYPE = rf"""'[^']*'|"[^"]*"|(?<!\.)\.[\w$]+|(?<=[{{(,;])[\s*]*[\w$]+\??:|({NAME})"""
REMEMBERED_COMMENTS = 64


def is_mentioned_in_jsdoc(context: Context, variable: Variable) -> bool:
    """In a type, as in `@type {Ticket}`, or in a link."""
    if b"/**" not in context.source:
        return False
    scope, name = variable.scope, variable.name.encode("utf-8", "surrogateescape")
    start, end = (scope.node.start, scope.node.end) if scope.outer else (0, len(context.source))
    while (start := context.source.find(name, start, end)) >= 0:
        token = token_at(context.tree, start)
        if token.is_comment and variable.name in _names_in_jsdoc(token.text):
            return True
        start = token.end
    return False


def is_implied_by_markup(context: Context, variable: Variable) -> bool:
    """Whether elements compile to code that reads a variable: the factory, or `use:name`."""
    name = variable.name
    if not DIALECTS[context.dialect].has_jsx:
        return False
    if name in _pragma_factories(context):
        return True
    holder = variable.scope.node
    if _is_factory(context, name):
        return bool(holder.descendants("JSXOpeningElement", "JSXOpeningFragment", "Tsx"))
    if f"use:{name}".encode() not in context.source:
        return False
    return any(each.text == f"use:{name}" for each in holder.descendants("JSXNamespacedName"))


def may_be_factory(context: Context, variable: Variable) -> bool:
    """Whether settings that we cannot see might make a variable the factory of the file's JSX."""
    is_usual = variable.name in USUAL_FACTORIES
    return is_usual and bool(context.root.descendants("JSXElement", "JSXFragment"))


def _is_factory(context: Context, name: str) -> bool:
    options = map(context.project.compiler_option, FACTORY_OPTIONS)
    if name == "React" or name in (str(each).partition(".")[0] for each in options if each):
        return True
    if name not in USUAL_FACTORIES:
        return False
    return not context.framework or name in context.framework.factories


@per_file
def _pragma_factories(context: Context) -> set[str]:
    if b"@jsx" not in context.source:
        return set()
    comments = context.comments(0, len(context.source))

    import re

    return {name for comment in comments for name in re.findall(JSX_PRAGMA, comment.text)}


@lru_cache(maxsize=REMEMBERED_COMMENTS)
def _names_in_jsdoc(comment: str) -> Collection[str]:
    if not comment.startswith("/**") or "@" not in comment:
        return ()

    import re

    names = set(re.findall(JSDOC_NAME, comment))
    for opening in re.finditer(JSDOC_TYPE_START, comment):
        names.update(re.findall(NAME_IN_TYPE, _up_to_closing_brace(comment[opening.end() :])))
    return names


def _up_to_closing_brace(text: str) -> str:
    import re

    depth = 1
    for brace in re.finditer("[{}]", text):
        depth += 1 if brace[0] == "{" else -1
        if not depth:
            return text[: brace.start()]
    return text
