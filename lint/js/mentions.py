"""Uses of a variable that are no reference in the code: in comments, and implied by JSX."""

from collections.abc import Collection

from fastlex.languages import DIALECTS
from fastlex.view import SyntaxNode as Node
from lint.context import Context, per_file
from lint.frameworks import FRAMEWORKS
from lint.js.analysis import scopes_of
from lint.js.occurrences import Occurrences
from lint.js.scopes import Variable

NAME = r"[^\W\d][\w$]*|[$][\w$]*"
JSX_PRAGMA = rf"@jsx(?:Frag)?\s+({NAME})"
FACTORY_OPTIONS = ("jsxFactory", "jsxFragmentFactory", "reactNamespace")
# A bundler's own settings may name any factory. These are the ones that libraries export.
USUAL_FACTORIES = frozenset(
    ("jsx", "dom", *(name for each in FRAMEWORKS.values() for name in each.factories))
)
ANY_TAG = "<"
JSDOC_NAME = rf"@(?:link\w*|see|extends|augments|implements|inheritDoc|memberof)\s+({NAME})"
JSDOC_TYPE_START = r"@\w+[\s*]*\{(?!@)"
# A string is matched too, to pass over it. So are the `b` of `a.b`, and a key or a parameter.
NAME_IN_TYPE = rf"""'[^']*'|"[^"]*"|(?<!\.)\.[\w$]+|(?<=[{{(,;])[\s*]*[\w$]+\??:|({NAME})"""


def is_mentioned_in_jsdoc(context: Context, variable: Variable) -> bool:
    """Whether JSDoc names a variable, in a type such as `@type {Ticket}` or in a link."""
    return bool(_jsdoc_names(context).count(variable.name, variable.scope.node))


def is_implied_by_markup(context: Context, variable: Variable) -> bool:
    """Whether elements compile to code that reads a variable: the factory, or `use:name`.

    Astro's checker also reads `Props`, as the type of `Astro.props`.
    """
    name, holder = variable.name, variable.scope.node
    if not DIALECTS[context.dialect].has_jsx:
        return False
    if name in _pragma_factories(context) or (name == "Props" and context.dialect == "astro"):
        return True
    if _is_factory(context, name):
        return bool(_opening_tags(context).count(ANY_TAG, holder))
    return bool(_use_attributes(context).count(f"use:{name}", holder))


def may_have_unseen_uses(context: Context, variable: Variable) -> bool:
    return may_use_unseen(context, variable.name, variable.scope.node)


def may_use_unseen(context: Context, name: str, code: Node) -> bool:
    """Whether some code may read or assign a name without a reference to it.

    A direct `eval` may. So may JSX, whose factory a bundler's settings can name. And what TSRX
    takes for a comment among children, such as `// {price}`, is text and code to Octane 0.1.
    """
    if name in USUAL_FACTORIES and _opening_tags(context).count(ANY_TAG, code):
        return True
    return holds_direct_eval(context, code) or bool(_commented_code(context).count(name, code))


def holds_direct_eval(context: Context, code: Node) -> bool:
    return bool(_direct_evals(context).count("eval", code))


@per_file
def _direct_evals(context: Context) -> Occurrences:
    names = scopes_of(context).unresolved() if b"eval" in context.source else []
    calls = (name for name in names if name.field == "callee" and name.word == "eval")
    return Occurrences(sorted(("eval", name.start) for name in calls))


@per_file
def _jsdoc_names(context: Context) -> Occurrences:
    comments = context.comments(0, len(context.source)) if b"/**" in context.source else []
    return Occurrences(
        (name, each.start) for each in comments for name in _names_in_jsdoc(each.text)
    )


@per_file
def _opening_tags(context: Context) -> Occurrences:
    tags = context.root.descendants("JSXOpeningElement", "JSXOpeningFragment", "Tsx")
    return Occurrences((ANY_TAG, each.start) for each in tags)


@per_file
def _use_attributes(context: Context) -> Occurrences:
    names = context.root.descendants("JSXNamespacedName") if b"use:" in context.source else []
    return Occurrences((each.text, each.start) for each in names)


@per_file
def _commented_code(context: Context) -> Occurrences:
    """The names in each comment among TSRX's children, from its first `{`, `<` or `@` on."""
    if not DIALECTS[context.dialect].has_templates:
        return Occurrences()

    import re

    return Occurrences(
        (name, comment.start)
        for comment in context.root.descendants("JSXComment")
        for code in re.findall(r"(?s)[{<@].*", comment.text)
        for name in re.findall(NAME, code)
    )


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
