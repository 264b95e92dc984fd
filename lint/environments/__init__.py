"""The globals that a script may use without declaring them."""

from collections.abc import Iterable, Mapping
from functools import cache

READONLY, WRITABLE, OFF = "readonly", "writable", "off"
ACCESS: dict[object, str] = {
    READONLY: READONLY,
    WRITABLE: WRITABLE,
    OFF: OFF,
    "readable": READONLY,
    "writeable": WRITABLE,
    False: READONLY,
    True: WRITABLE,
}

BUILT_IN = "builtin"  # ECMAScript's own, which are always known
EDITIONS = ("es3", "es5", "es6", *(f"es{year}" for year in range(2015, 2028)))
USUAL = ("browser", "serviceworker", "node", "jest", "jasmine", "mocha", "vitest")
USUAL_GLOBALS = "usualGlobals"  # the option by which a rule assumes those, if settings name none
_HOSTS = """
amd applescript astro atomtest audioWorklet browser bunBuiltin chai commonjs couch denoBuiltin
devtools embertest greasemonkey jasmine jest jquery meteor mocha mongo nashorn node nodeBuiltin
paintWorklet phantomjs prototypejs protractor qunit react-native rhino rspack serviceworker
shared-node-browser sharedWorker shelljs svelte vitest vue webextensions webpack worker wsh yui
"""
NAMES = (BUILT_IN, *_HOSTS.split(), *EDITIONS)


class Environment:
    """What the settings say: the `names` of environments, or None, and single `globals`."""

    def __init__(
        self, names: Iterable[str] | None = None, globals: Mapping[str, str] | None = None
    ) -> None:
        self.names = None if names is None else tuple(names)
        self.globals = globals or {}


@cache
def globals_in(names: tuple[str, ...]) -> Mapping[str, str]:
    """The access to each global of some environments."""
    access: dict[str, str] = {}
    for name in names:
        for word in _table_of(name).split():
            if word.startswith("@"):
                access |= globals_in((word[1:],))
            else:
                access[word.removesuffix("=")] = WRITABLE if word.endswith("=") else READONLY
    return access


def _table_of(name: str) -> str:
    """The globals of one environment, as words.

    In a table, `name=` may be assigned to, and `@name` stands for all of another table.
    """
    from lint.environments.language import LANGUAGE

    if name == BUILT_IN or name in EDITIONS:
        return LANGUAGE

    from lint.environments.hosts import HOSTS
    from lint.environments.web import WEB

    return WEB.get(name) or HOSTS[name]
