"""A rule that reads elements, in every language that has them."""

import re
from collections.abc import Callable
from importlib import import_module

from fastlex.languages import DIALECTS
from lint.context import Context, per_file
from lint.markup.elements import Markup
from lint.rule import WARNING, Rule

# Each but `js` has a module of its name here, whose `read_elements(context)` gives its elements.
LANGUAGES = ("js", "html", "wml", "domex")
TEMPLATE_START = rb"html\s*`"

MarkupCheck = Callable[[Context, Markup], None]


class MarkupRule(Rule):
    """Outside JSX and TSRX its findings are warnings, unless settings give it a severity."""

    def on_markup(self, check: MarkupCheck) -> MarkupCheck:
        """Call a function with each sort of markup that a file has."""

        def check_file(context: Context) -> None:
            for markup in markups_of(context):
                earlier = len(context.findings)
                check(context, markup)
                if not markup.is_jsx and not context.choice.has_set_severity:
                    for finding in context.findings[earlier:]:
                        finding.severity = WARNING

        self.on_file(check_file)
        return check

    def applies_to(self, language: str, dialect: str) -> bool:
        return language in LANGUAGES and (not self.dialects or dialect in self.dialects)


@per_file
def markups_of(context: Context) -> list[Markup]:
    found = (
        import_module(f"lint.markup.{name}").read_elements(context) for name in _readers(context)
    )
    return [Markup(elements) for elements in found if elements]


def _readers(context: Context) -> list[str]:
    if context.tree.language != "js":
        return [context.tree.language]
    readers = ["html"] if context.root.kind == "Page" else []
    if DIALECTS[context.dialect].has_jsx:
        readers.append("jsx")
    if re.search(TEMPLATE_START, context.source):
        readers.append("templates")
    return readers
