"""`tagsmith rule`."""

from collections.abc import Collection

from lint import Rule
from lint.documentation import by_group, group_page, has_fix, page_of, summary_of
from lint.settings.selection import ALL, SelectionError, rules_named
from tagsmith.commands.arguments import add_plugin_argument
from tagsmith.commands.flags import Arguments, Flags
from tagsmith.errors import FINE, TagsmithError
from tagsmith.settings.plugins import available_rules


def add_arguments(flags: Flags) -> None:
    flags.add_argument(
        "name", nargs="?", default=ALL, metavar="NAME", help="a rule to explain, or a group to list"
    )
    flags.add_argument(
        "--markdown", action="store_true", help="print the rules' whole documentation, not a list"
    )
    flags.add_argument(
        "--schema", action="store_true", help="print the JSON Schema of tagsmith.toml"
    )
    add_plugin_argument(flags)


def run(arguments: Arguments) -> int:
    if arguments.schema:
        from tagsmith.settings.schema import settings_schema

        print(settings_schema(available_rules(tuple(arguments.plugins))), end="")
        return FINE
    try:
        rules = rules_named(arguments.name, available_rules(tuple(arguments.plugins)))
    except SelectionError as error:
        raise TagsmithError(error.message) from None
    if arguments.name in (rules[0].name, rules[0].code, *rules[0].aliases):
        print("\n".join(map(page_of, rules)), end="")
    else:
        print(reference(rules) if arguments.markdown else _listing(rules), end="")
    return FINE


def reference(rules: Collection[Rule]) -> str:
    """The rule reference, in Markdown."""
    return "\n".join(group_page(*each) for each in by_group(rules).items())


def _listing(rules: Collection[Rule]) -> str:
    width = max(len(rule.name) for rule in rules)
    return "\n".join(
        f"{group}\n" + "".join(_row(rule, width) for rule in members)
        for group, members in by_group(rules).items()
    )


def _row(rule: Rule, width: int) -> str:
    return (
        f"  {rule.name:{width}}  {rule.severity:7}  {'fix' * has_fix(rule):3}  {summary_of(rule)}\n"
    )
