"""What `--show-settings` prints: each value, and where it came from."""

from fmt.options import DEFAULTS
from tagsmith.dialects import VARIANTS
from tagsmith.reports.escaping import visible, visible_path
from tagsmith.settings.checking import spelled
from tagsmith.settings.values import Settings


def explain(path: str, dialect: str, settings: Settings) -> str:
    rows: dict[str, tuple[object, str]] = {
        "dialect": (VARIANTS.get(dialect) or dialect, "file name"),
        "encoding": ("utf-8", "default"),
    }
    rows |= {name: (value, "default") for name, value in DEFAULTS.items()}
    for layer in settings.layers:
        rows |= {name: (value, layer.origin) for name, value in _values_of(layer).items()}
    lines = {f"{name} = {spelled(value)}": origin for name, (value, origin) in rows.items()}
    width = max(map(len, lines))
    return "".join(
        [f"{visible_path(path)}\n"]
        + [visible(f"  {line:{width}}  # {why}") + "\n" for line, why in lines.items()]
    )


def _values_of(layer: Settings) -> dict[str, object]:
    values: dict[str, object] = {
        "dialect": layer.dialect,
        "encoding": layer.encoding,
        "parser": layer.parser,
        **layer.style,
        **layer.switches,
    }
    values |= {name: value for name, (value, _) in layer.sort_options.items()}
    values["release"] = layer.release or None
    values |= {"presets": layer.presets, "environments": layer.environments}
    values["reportUnusedDisableDirectives"] = layer.unused_directives
    values["lintFences"] = layer.lints_fences
    values |= {f"globals.{name}": access for name, access in layer.globals.items()}
    rules: dict[str, object] = {}
    for name, setting in layer.rules.items():
        if isinstance(setting, list):
            rules[f"rules.{name}"] = setting
        else:
            table = setting if isinstance(setting, dict) else {"severity": setting}
            rules |= {f"rules.{name}.{key}": value for key, value in table.items()}
    return {name: value for name, value in (values | rules).items() if value is not None}
