"""What the rules of the group share: each compares one sort of reference with its names."""

from collections.abc import Callable

from lint import Context, Node, Rule
from lint.js.aura import HELPER, script_sort
from lint.options import ALIKE_NAMES, suggestion
from lint.rule import ALL_NODES, Conditions
from rules.aura.shared.bundles import Bundle, bundle_of
from rules.aura.shared.references import HELPER_METHOD, references_of
from rules.aura.shared.summaries import Names

DIALECTS = ("aura", "js")
MARKUP: Conditions = {"name.containing": "aura:"}
SCRIPT: Conditions = {"expression.kind": "ObjectExpression", "parent.kind": "Program"}

KnownNames = Callable[[Context, Bundle], Names]


def for_references(rule: Rule, sort: str, message: str) -> Callable[[KnownNames], KnownNames]:
    """Make a rule report each reference of a sort that is not among the names of a function.

    The triggers are so narrow that no other script loads the rule.
    """

    def register(known_names: KnownNames) -> KnownNames:
        def check(context: Context, _: list[Node]) -> None:
            references = [each for each in references_of(context) if each.sort == sort]
            if not references or _may_be_for_heir(context, sort):
                return
            names = known_names(context, bundle_of(context))
            for _sort, name, place in references:
                if names is not None and name not in names:
                    advice = suggestion(name, sorted(names), ALIKE_NAMES)
                    context.report(place, message.format(name) + advice)

        rule.languages = ("js", "html")
        rule.upon((ALL_NODES, ("js",), None, (("ExpressionStatement",), SCRIPT, {})))(check)
        rule.upon((ALL_NODES, ("html",), None, (("HTMLOpeningTag",), MARKUP, {})))(check)
        return known_names

    return register


def _may_be_for_heir(context: Context, sort: str) -> bool:
    """A helper is shared with the components that extend its own, and may use what they add."""
    is_shared = sort == HELPER_METHOD or script_sort(context) == HELPER
    return is_shared and bundle_of(context).is_extensible
