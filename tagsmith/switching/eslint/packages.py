"""The functions of ESLint's helper packages that a settings script may call."""

from tagsmith.settings.scripts.library import flattened, known, unchanged
from tagsmith.settings.scripts.values import Callback, Record, as_list

COMPATIBLE = "eslintrc"  # the key of a flat config that holds one in the older form


def _ignore_file(path: str, *_: object) -> Record:
    return {"ignoreFile": known(path)}


def _flat_compat(*_: object) -> Record:
    return {
        "config": lambda config: [{COMPATIBLE: config}],
        "env": lambda environments: [{COMPATIBLE: {"env": environments}}],
        "extends": lambda *names: [{COMPATIBLE: {"extends": list(names)}}],
        "plugins": lambda *_: [],
    }


_ESLINT_HELPERS: dict[str, Callback] = {
    "defineConfig": lambda *configs: flattened(list(configs)),
    "globalIgnores": lambda patterns, *_: {"ignores": as_list(patterns)},
    "includeIgnoreFile": _ignore_file,
}
# package: the functions of it that are understood
LINTER_PACKAGES: dict[str, dict[str, Callback]] = {
    "@eslint/compat": {"fixupConfigRules": unchanged, "includeIgnoreFile": _ignore_file},
    "@eslint/config-helpers": _ESLINT_HELPERS,
    "@eslint/eslintrc": {"FlatCompat": _flat_compat},
    "eslint/config": _ESLINT_HELPERS,
    "eslint-define-config": {"defineConfig": unchanged, "defineFlatConfig": unchanged},
    "oxlint": {"defineConfig": unchanged},
    "typescript-eslint": {"config": _ESLINT_HELPERS["defineConfig"]},
}
