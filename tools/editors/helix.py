"""The recipe for Helix's `languages.toml`."""

import json
from pathlib import Path

from fastlex.languages import DIALECTS, Dialect

TYPESCRIPT, CSS = "typescript-language-server", "vscode-css-language-server"
JSON, YAML = "vscode-json-language-server", "yaml-language-server"
# By id in the table: Helix's name and its own servers, from `hx --health` of Helix 25.07.
# A list of servers replaces Helix's, so the recipe has to repeat them.
BUILT_IN = {
    "javascript": ("javascript", TYPESCRIPT),
    "javascriptreact": ("jsx", TYPESCRIPT),
    "typescript": ("typescript", TYPESCRIPT),
    "typescriptreact": ("tsx", TYPESCRIPT),
    "html": ("html", "vscode-html-language-server", "superhtml"),
    "css": ("css", CSS),
    "scss": ("scss", CSS),
    "json": ("json", JSON),
    "jsonc": ("jsonc", JSON),
    "json5": ("json5",),
    "graphql": ("graphql", "graphql-language-service"),
    "markdown": ("markdown", "marksman", "markdown-oxide"),
    "yaml": ("yaml", YAML, "ansible-language-server"),
    "dockercompose": ("docker-compose", "docker-compose-langserver", YAML),
    "vue": ("vue", "vuels"),
    "svelte": ("svelte", "svelteserver"),
    "astro": ("astro", "astro-ls"),
}
HEAD = """\
# `python -m tools.generate` writes this from tagsmith's table of languages.
[language-server.tagsmith]
command = "tagsmith"
args = ["lsp"] # add "--fix" to make the safe fixes on save too
"""


def helix_files(root: Path) -> dict[Path, str]:
    tables = [_toml(table) for row in DIALECTS.values() for table in _languages_of(row)]
    return {root / "editors" / "helix" / "languages.toml": "\n".join([HEAD, *tables])}


def _languages_of(row: Dialect) -> list[dict[str, object]]:
    known = [BUILT_IN[each] for each in row.editor_ids if each in BUILT_IN]
    if known:
        return [{"name": name} | _served(*servers) for name, *servers in known]
    return [_definition(row) | _served()] if row.editor_ids and row.extensions else []


def _served(*others: str) -> dict[str, object]:
    """The first server that can format is the one that Helix asks."""
    return {"language-servers": ["tagsmith", *others], "auto-format": True}


def _definition(row: Dialect) -> dict[str, object]:
    """Define a language that Helix lacks. Without a `scope`, Helix would drop the whole file."""
    name = row.editor_ids[0]
    table: dict[str, object] = {
        "name": name,
        "scope": f"source.{name}",
        "file-types": row.extensions,
    }
    for opener, closer in reversed(row.comments):
        block = {"start": opener, "end": closer}
        table |= {"block-comment-tokens": block} if closer else {"comment-token": opener}
    return table | {"indent": {"tab-width": 2, "unit": "  "}}


def _toml(table: dict[str, object]) -> str:
    return "[[language]]\n" + "".join(f"{key} = {_value(value)}\n" for key, value in table.items())


def _value(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {_value(each)}" for key, each in value.items()) + " }"
    return json.dumps(value)
