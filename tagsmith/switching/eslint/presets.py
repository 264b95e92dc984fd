"""The presets of the plugins whose rules tagsmith has, beyond what `lint.settings.presets` holds.

The lists are what typescript-eslint 8 and the other packages report of their configs. Those for
older releases are from their documentation.
"""

import re

from lint.settings.presets import ACCESSIBILITY_OPTIONS, FOR_TYPESCRIPT, LOAD_HANDLERS
from lint.settings.setting import ERROR, OFF, WARNING
from tagsmith.switching.patterns import Scope
from tagsmith.switching.plan import FLAT, SCRIPTS, Plan, Table

TS = "@typescript-eslint/"
TYPESCRIPT_FILES = ["*.{ts,tsx,mts,cts}"]
FLAT_SINCE = 9  # the release of ESLint, and of typescript-eslint, that tagsmith's presets follow
TYPESCRIPT_SINCE = 8
WITH_TYPES = "typescript-eslint's rules that need types"


def _set(names: str, severity: str = ERROR, plugin: str = "") -> Table:
    return {plugin + name: severity for name in names.split()}


ESLINT_8 = _set(
    "no-constant-binary-expression no-empty-static-block no-new-native-nonconstructor "
    "no-unused-private-class-members",
    OFF,
) | _set("no-inner-declarations")
ESLINT_10 = _set("no-unassigned-vars no-useless-assignment preserve-caught-error")
TYPESCRIPT_7 = _set(
    "no-empty-object-type no-require-imports no-unsafe-function-type no-unused-expressions "
    "no-wrapper-object-types prefer-namespace-keyword",
    OFF,
    TS,
) | _set("ban-types no-var-requires", ERROR, TS)
TYPESCRIPT_5 = (
    _set("no-duplicate-enum-values no-unsafe-declaration-merging", OFF, TS)
    | _set("no-explicit-any no-non-null-assertion no-unused-vars", WARNING, TS)
    | _set("no-inferrable-types prefer-namespace-keyword", ERROR, TS)
)
STRICT = _set(
    "no-dynamic-delete no-extraneous-class no-invalid-void-type no-non-null-assertion "
    "no-non-null-asserted-nullish-coalescing no-useless-constructor prefer-literal-enum-member "
    "unified-signatures",
    ERROR,
    TS,
) | {f"{TS}ban-ts-comment": [ERROR, {"minimumDescriptionLength": 10}]}
STYLISTIC = _set(
    "adjacent-overload-signatures array-type ban-tslint-comment class-literal-property-style "
    "consistent-generic-constructors consistent-indexed-object-style consistent-type-assertions "
    "consistent-type-definitions no-confusing-non-null-assertion no-empty-function "
    "no-inferrable-types prefer-for-of prefer-function-type",
    ERROR,
    TS,
)
# An empty table of options stands for ESLint's defaults. A lone severity would keep the preset's.
STRICT_ACCESSIBILITY: Table = {
    **{f"jsx-a11y/{name}": [ERROR, {}] for name in ACCESSIBILITY_OPTIONS},
    "jsx-a11y/no-noninteractive-element-interactions": [
        ERROR,
        dict.fromkeys(("body", "iframe", "img"), LOAD_HANDLERS),
    ],
}
# What eslint-config-next 16 sets beside the presets that it extends
NEXT = (
    _set("jsx-no-target-blank no-unknown-property prop-types react-in-jsx-scope", OFF, "react/")
    | _set(
        "aria-props aria-proptypes aria-unsupported-elements role-has-required-aria-props "
        "role-supports-aria-props",
        WARNING,
        "jsx-a11y/",
    )
    | {"jsx-a11y/alt-text": [WARNING, {"elements": ["img"], "img": ["Image"]}]}
)
NEXT_TYPESCRIPT = _set("no-unused-expressions no-unused-vars", WARNING, TS)
NEXT_IGNORES = ["/.next/", "/out/", "/build/", "/next-env.d.ts"]
# The shared configs that are known without being read: the name that `add_preset` takes for each
SHARED_CONFIGS = {"eslint-config-next": "next", "eslint-config-prettier": "prettier"}


def add_preset(plan: Plan, plugin: str, name: str, scope: Scope) -> bool:
    """Add a plugin's preset to a plan, and return whether it is one that we know.

    `plugin` is the prefix of its rules, or `eslint`.
    """
    name = re.sub(r"(?<=[a-z])(?=[A-Z])", "-", name.removeprefix("flat/")).lower()
    if plugin == "@typescript-eslint":
        return _add_typescript(plan, name, scope)
    if plugin == "next":
        return _add_next(plan, name, scope)
    block = plan.add(scope)
    if (plugin, name) == ("eslint", "recommended"):
        version = plan.version_of("@eslint/js") or eslint_version(plan)
        block.presets = [plugin]
        block.rules |= (
            ESLINT_8 if version < FLAT_SINCE else ESLINT_10 if version > FLAT_SINCE else {}
        )
    elif (plugin, name) == ("react", "jsx-runtime"):
        block.rules = _set("react/react-in-jsx-scope", OFF)
    elif plugin in ("react", "react-hooks", "jsx-a11y") and name.startswith("recommended"):
        block.presets = [plugin]
    elif (plugin, name) == ("jsx-a11y", "strict"):
        block.presets = [plugin]
        block.rules |= STRICT_ACCESSIBILITY
    elif plugin == "prettier":
        block.rules = _set(
            "curly no-unexpected-multiline" + " arrow-body-style" * (name == "recommended"), OFF
        )
    else:
        return False
    return True


def eslint_version(plan: Plan) -> int:
    return plan.version_of("eslint") or (FLAT_SINCE if plan.eslint_form == FLAT else FLAT_SINCE - 1)


def typescript_version(plan: Plan) -> int:
    return plan.version_of("typescript-eslint", f"{TS}eslint-plugin") or TYPESCRIPT_SINCE


def _add_typescript(plan: Plan, name: str, scope: Scope) -> bool:
    level, _, types = name.replace("-requiring", "").partition("-type-check")
    if level not in ("base", "disable", "eslint-recommended", "recommended", "strict", "stylistic"):
        return False
    if level in ("base", "disable"):
        return True
    if types:
        plan.gaps.plugins[WITH_TYPES] = None
    plan.checked += (scope & Scope(TYPESCRIPT_FILES)).files(plan.project.files_in(plan.folder))
    version = typescript_version(plan)
    if level in ("recommended", "strict") and types not in ("ed-only", "ing"):
        block = plan.add(scope)
        block.presets = ["typescript-eslint"]
        block.rules |= TYPESCRIPT_7 if version < TYPESCRIPT_SINCE else {}
        block.rules |= TYPESCRIPT_5 if version <= 5 else {}
        block.rules |= STRICT if level == "strict" else {}
        return True
    plan.add(scope & Scope(TYPESCRIPT_FILES)).rules |= FOR_TYPESCRIPT["typescript-eslint"]
    if level == "stylistic" and types != "ed-only":
        plan.add(scope).rules |= STYLISTIC
    return True


def _add_next(plan: Plan, name: str, scope: Scope) -> bool:
    plan.checked += SCRIPTS
    plan.unlinted += NEXT_IGNORES
    if name == "typescript":
        _add_typescript(plan, "recommended", scope)
        plan.add(scope).rules |= NEXT_TYPESCRIPT
        return True
    plan.gaps.plugins["@next/next"] = None
    block = plan.add(scope)
    block.presets, block.environments = ["react", "react-hooks"], ["browser", "node"]
    block.rules |= NEXT
    return True


def plugin_prefix(package: str) -> str | None:
    """What the rules of a package start with, if it is a plugin or acts as one."""
    if package in ("@eslint/js", "typescript-eslint"):
        return "eslint" if package == "@eslint/js" else "@typescript-eslint"
    if shared := SHARED_CONFIGS.get(package.partition("/")[0]):
        return shared
    found = re.match(r"(?:(@[^/]+)/)?eslint-plugin(?:-([^/]+))?(?:/|$)", package)
    return found and "/".join(filter(None, found.groups()))
