"""The JSON Schema of `tagsmith.toml`, with which an editor completes and checks it."""

import json
from collections.abc import Collection, Iterable, Mapping

from fastlex.releases import CURRENT, FIRST
from fmt.options import CHOICES, DEFAULTS
from lint import Rule
from lint.documentation import summary_of
from lint.environments import ACCESS, NAMES
from lint.frameworks import FRAMEWORKS
from lint.options import ListOf, Schema
from lint.settings.presets import PRESETS
from lint.settings.selection import ALL
from lint.settings.setting import SEVERITIES
from tagsmith import dialects
from tagsmith.files.languages import families
from tagsmith.settings.choosing import COMMAND_KEYS, COMMANDS
from tagsmith.settings.native import OVERRIDE_KEYS, TOP_KEYS
from tagsmith.settings.sorting.selectors import SCHEMA as SORT_IMPORTS

DRAFT = "http://json-schema.org/draft-07/schema#"
TEXT: Schema = {"type": "string"}


def settings_schema(rules: Collection[Rule]) -> str:
    definitions = {"severity": _one_of(SEVERITIES), "setting": _setting(None), **_keys(rules)}
    for rule in rules:
        if rule.option_types.fields or rule.option_types.others:
            definitions[_options_name(rule)] = _options(rule)
    schema = {"$schema": DRAFT, "title": "tagsmith.toml", **_table_of(TOP_KEYS)}
    return json.dumps({**schema, "definitions": definitions}, indent=2, ensure_ascii=False) + "\n"


def _keys(rules: Collection[Rule]) -> dict[str, Schema]:
    """What each key holds, wherever it may stand."""
    languages = _one_of([ALL, *families()])
    described: dict[str, tuple[str, Schema]] = {
        "release": (
            "The release of tagsmith that these settings were written for.",
            {"type": "integer", "minimum": FIRST, "maximum": CURRENT},
        ),
        "style": ("Prettier's options.", _table({name: _style(name) for name in DEFAULTS})),
        "sortImports": ("Whether and how `fmt` sorts imports.", SORT_IMPORTS),
        "presets": ("Sets of recommended rules to start from.", _one_or_more(_one_of(PRESETS))),
        "rules": ("The severity and options of rules and groups.", _rules(rules)),
        "environments": ("Named sets of globals.", _one_or_more(_one_of(NAMES))),
        "globals": ("Single globals.", _table({}, others=_one_of(ACCESS))),
        "reportUnusedDisableDirectives": (
            "The severity of a comment that silences nothing.",
            _one_of([*SEVERITIES, True, False]),
        ),
        "lintFences": ("Whether the code in Markdown fences is linted.", {"type": "boolean"}),
        "encoding": ("Of files without a byte-order mark.", TEXT),
        "framework": ("The framework that compiles the files.", _one_of(FRAMEWORKS)),
        "dialect": ("How to read the files.", _one_of(dialects.NAMES)),
        "exclude": ("Patterns, as in .gitignore.", _one_or_more(TEXT)),
        "ignoreFiles": ("The names of the ignore files to obey.", _one_or_more(TEXT)),
        "languages": ("The optional languages that a walk takes.", _one_or_more(languages)),
        "files": ("The patterns of the files that this is for.", _one_or_more(TEXT)),
        "excludeFiles": ("The patterns of files that this is not for.", _one_or_more(TEXT)),
        "overrides": (
            "Settings for some files. Later ones win.",
            {"type": "array", "items": {**_table_of(OVERRIDE_KEYS), "required": ["files"]}},
        ),
        **{name: (f"The files of `{name}`.", _table_of(COMMAND_KEYS)) for name in COMMANDS},
    }
    return {key: {"description": text, **schema} for key, (text, schema) in described.items()}


def _style(name: str) -> Schema:
    default = DEFAULTS[name]
    if name in CHOICES:
        return {**_one_of(CHOICES[name]), "default": default}
    if isinstance(default, bool):
        return {"type": "boolean", "default": default}
    return {"type": "integer", "minimum": 0, "default": default}


def _rules(rules: Collection[Rule]) -> Schema:
    plural = dict.fromkeys(
        [ALL, *(name for rule in rules for name in (rule.group, rule.code) if name)]
    )
    settings = dict.fromkeys(plural, _reference("setting"))
    for rule in rules:
        setting = {"description": summary_of(rule), **_setting_of(rule)}
        settings |= {name: setting for name in (rule.name, *rule.aliases) if name not in plural}
    return _table(settings)


def _setting_of(rule: Rule) -> Schema:
    if rule.option_types.fields or rule.option_types.others:
        return _setting(rule)
    return {"allOf": [_reference("setting")]}  # as keys beside a `$ref` would be ignored


def _setting(rule: Rule | None) -> Schema:
    """The schema of a rule's setting: a severity, a table, or ESLint's array."""
    severity = _reference("severity")
    table = _reference(_options_name(rule)) if rule else _table({"severity": severity})
    bare = [rule.option_types.fields[name] for name in rule.positional] if rule else []
    items = [each.item if isinstance(each, ListOf) and each.item else each for each in bare]
    arguments = {"anyOf": [table, *(each.schema() for each in items)]} if items else table
    array = {"type": "array", "minItems": 1, "items": [severity], "additionalItems": arguments}
    return {"anyOf": [severity, table, array]}


def _options(rule: Rule) -> Schema:
    types = rule.option_types
    fields = {
        name: option.schema() | ({} if option.default is None else {"default": option.default})
        for name, option in types.fields.items()
    }
    others = types.others.schema() if types.others else None
    return _table({"severity": _reference("severity"), **fields}, others)


def _options_name(rule: Rule) -> str:
    return f"options.{rule.name.replace('/', '.')}"


def _reference(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _table(fields: Mapping[str, Schema], others: Schema | None = None) -> Schema:
    return {"type": "object", "properties": fields, "additionalProperties": others or False}


def _table_of(keys: Iterable[str]) -> Schema:
    return _table({key: _reference(key) for key in keys})


def _one_of(choices: Iterable[object]) -> Schema:
    return {"enum": list(choices)}


def _one_or_more(item: Schema) -> Schema:
    return {"anyOf": [item, {"type": "array", "items": item}]}
