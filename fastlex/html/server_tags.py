"""The tags of server templates in a page's code, such as `{{ name }}` and `<?= $name ?>`."""

import re

from fastlex.tree import Tree
from fastlex.view import Token, token_at

# Each tag up to its closer, or else to the end of its line.
TAG = (
    rb"(?m)\{\{.*?(?:\}\}|$)"  # Jinja, Django, Handlebars, Go, Blade
    rb"|\{[%#!*].*?(?:[%#!*]\}|$)"  # Jinja, Liquid, Twig, Blade, Smarty
    rb"|<[%?].*?(?:[%?]>|$)"  # ERB, EJS, JSP, ASP, PHP
    rb"|\[(?:%|[\[(][$#*@]\{).*?(?:[%\])]\]|$)"  # Template Toolkit, Thymeleaf
    rb"|(?:[$#%@]!?\{|\{[$/][\w.]+(?=[\s|\[}])).*?(?:\}|$)"  # JSP, Mako, FreeMarker, Smarty
    rb"|%\(\w+\)[sdr]|%[sd]\b|(?<!\w)%[A-Z_]+%"  # Python's and bundlers' placeholders
)
# These are tags only where the code does not parse with them.
LOOSE_TAG = (
    rb"|</?(?:\w+:\w|#)|<!--[#%]"  # JSP's and FreeMarker's elements, and server-side includes
    rb"|#(?:if|set|foreach|end)\b"  # Velocity
    rb"|(?<![\w*])@(?:\(|[A-Z]\w*[.(]|(?:if|foreach|json)\b)"  # Razor, Blade
)
QUOTED_KINDS = ("String", "RegExp", "Template", "JSXText", "Url")


def filled_tags(tree: Tree) -> list[tuple[int, int]]:
    """The tags in code that parses: those in its strings, and those that read as two blocks."""
    spans = []
    for tag in re.finditer(TAG, tree.source):
        token = token_at(tree, tag.start())
        if _is_quoted(token):
            is_tag = tag.end() <= token.end
        else:
            is_jsx_object = tree.source[tag.start() - 1 : tag.start()] == b"="
            is_tag = tag[0].startswith(b"{{") and not is_jsx_object
        if is_tag:
            spans.append(tag.span())
    return spans


def has_tag_in_code(tree: Tree) -> bool:
    """Whether a tag may explain a syntax error: it is not wholly inside a string or a comment."""
    for tag in re.finditer(TAG + LOOSE_TAG, tree.source):
        token = token_at(tree, tag.start())
        if not _is_quoted(token) or (tag.end() > token.end and token.kind == "String"):
            return True
    return False


def _is_quoted(token: Token) -> bool:
    return token.is_comment or token.kind.startswith(QUOTED_KINDS)
