"""The options of Biome's formatter, as ours."""

from tagsmith.settings.checking import style_mistake
from tagsmith.settings.scripts.values import Record, as_record
from tagsmith.switching.patterns import Scope
from tagsmith.switching.plan import SCRIPTS, Plan

# Biome's option: ours, and our value for each of its own that differs
STYLE: dict[str, tuple[str, Record]] = {
    "indentStyle": ("useTabs", {"tab": True, "space": False}),
    "indentWidth": ("tabWidth", {}),
    "indentSize": ("tabWidth", {}),
    "lineWidth": ("printWidth", {}),
    "lineEnding": ("endOfLine", {}),
    "quoteStyle": ("singleQuote", {"single": True, "double": False}),
    "jsxQuoteStyle": ("jsxSingleQuote", {"single": True, "double": False}),
    "quoteProperties": ("quoteProps", {"asNeeded": "as-needed"}),
    "trailingCommas": ("trailingComma", {}),
    "trailingComma": ("trailingComma", {}),
    "semicolons": ("semi", {"always": True, "asNeeded": False}),
    "arrowParentheses": ("arrowParens", {"asNeeded": "avoid"}),
    "bracketSpacing": ("bracketSpacing", {}),
    "bracketSameLine": ("bracketSameLine", {}),
    "attributePosition": ("singleAttributePerLine", {"multiline": True, "auto": False}),
    "expand": ("objectWrap", {"auto": "preserve", "never": "collapse"}),
}
STYLED_FILES = {"javascript": SCRIPTS, "json": ["*.{json,jsonc}"], "css": ["*.css"]}


def add_style(plan: Plan, table: Record, scope: Scope) -> None:
    """Add Biome's style to a plan. What it says of one language holds for those files alone."""
    owners = [(table, scope)]
    owners += [
        (as_record(table.get(name)), scope & Scope(files)) for name, files in STYLED_FILES.items()
    ]
    for owner, files in owners:
        block, options = plan.add(files), as_record(owner.get("formatter"))
        if options.get("enabled") is False and owner is not table:
            plan.unformatted += plan.ignore_lines(files.files(plan.project.files_in(plan.folder)))
        for key in filter(options.__contains__, STYLE):
            name, values = STYLE[key]
            value = values.get(str(options[key]), options[key])
            if style_mistake(name, value):
                plan.gaps.settings[f"{key}: {options[key]}"] = None
            else:
                block.style[name] = value


def add_sorting(plan: Plan, table: Record, scope: Scope, is_top: bool) -> None:
    """Add Biome's `organizeImports`, which is on by default. Only version 2's order is known."""
    assist = as_record(table.get("assist"))
    actions = as_record(assist.get("actions"))
    source = as_record(actions.get("source"))
    action = source.get("organizeImports")
    former = as_record(table.get("organizeImports"))
    is_recommended = source.get("recommended", actions.get("recommended")) is not False
    level = as_record(action).get("level", action) or ("on" if is_recommended else "off")
    is_off = level == "off" or False in (assist.get("enabled"), former.get("enabled"))
    if not (is_top or is_off or action):
        return
    if not is_off and (former or (plan.version_of("@biomejs/biome") or 2) < 2):
        plan.gaps.settings["the `organizeImports` of Biome 1"] = None
    elif not is_off and as_record(action).get("options"):
        plan.gaps.settings["the options of `organizeImports`"] = None
    elif not is_off:
        plan.add(scope).sort_imports = "biome"
    elif any(block.sort_imports for block in plan.blocks):
        plan.add(scope).sort_imports = False
