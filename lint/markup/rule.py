"""A rule that reads elements, in every language that has them."""

from collections.abc import Callable
from importlib import import_module

from lint.context import Context, per_file
from lint.markup.elements import Markup
from lint.rule import WARNING, Rule

# language: the modules here whose `read_elements(context)` each give one sort of its elements
READERS = {"js": ("jsx",), "wml": ("wml",), "domex": ("domex",)}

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
        return language in READERS and (not self.dialects or dialect in self.dialects)


@per_file
def markups_of(context: Context) -> list[Markup]:
    readers = (import_module(f"lint.markup.{name}") for name in READERS[context.tree.language])
    found = (reader.read_elements(context) for reader in readers)
    return [Markup(elements) for elements in found if elements]
