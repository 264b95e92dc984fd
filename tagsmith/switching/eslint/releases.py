"""The defaults of older releases that a project's settings count on without stating them."""

from tagsmith.settings.scripts.values import as_list
from tagsmith.switching.eslint.presets import (
    FLAT_SINCE,
    TS,
    TYPESCRIPT_SINCE,
    eslint_version,
    typescript_version,
)
from tagsmith.switching.plan import Block, Plan
from tagsmith.switching.rules import is_on, settings_of


def keep_old_defaults(plan: Plan, tables: list[Block]) -> None:
    """Spell out the options whose defaults have changed since the project's versions.

    Before ESLint 9 and typescript-eslint 8, an unused `catch` parameter was no finding.
    """
    if not plan.eslint_form:
        return
    is_old = {
        "no-unused-vars": eslint_version(plan) < FLAT_SINCE,
        f"{TS}no-unused-vars": typescript_version(plan) < TYPESCRIPT_SINCE,
    }
    has_options = False
    for table in tables:
        settings = {name: each for name, each in settings_of(table).items() if name in is_old}
        own = [name for name in settings if name in table.rules] or sorted(settings)[:1]
        for name in own:
            severity, *options = as_list(settings[name])
            if is_old[name] and is_on(severity) and (options or not has_options):
                last = options[-1] if options else {}
                stated = last if isinstance(last, dict) else {"vars": last}
                table.rules[name] = [severity, {"caughtErrors": "none", **stated}]
                has_options = True  # which a later lone severity keeps
