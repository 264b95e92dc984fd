"""The modes of the VS Code extension, the files that it takes, and the settings for saving."""

import json
import re
from pathlib import Path

from fastlex.languages import DIALECTS, Dialect
from tagsmith.lsp.buffers import MODE_PREFIX
from tagsmith.lsp.watching import WATCHED_FILES
from tools.file_lists import EDITOR_IDS, globs, with_block

# The ids in the table that VS Code 1.114 has a mode for without any extension
BUILT_IN = {
    *("css", "html", "javascript", "javascriptreact", "json", "jsonc", "less", "markdown"),
    *("scss", "typescript", "typescriptreact", "yaml"),
}
MODES = [
    row
    for row in DIALECTS.values()
    if row.extensions and row.editor_ids and row.editor_ids[0] not in BUILT_IN
]
ON_SAVE = {
    "editor.defaultFormatter": "tagsmith.tagsmith",
    "editor.formatOnSave": True,
    "editor.codeActionsOnSave": {"source.fixAll.tagsmith": "explicit"},
}
BRACKETS = [["{", "}"], ["[", "]"], ["(", ")"]]
QUOTES = [['"', '"'], ["'", "'"], ["`", "`"]]
# Modes with pages that are HTML borrow its grammar, which knows the comments of scripts and styles.
EMBEDDED_IN_HTML = {"source.js": "javascript", "source.css": "css"}
VOID_TAGS = "area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr"
# A line that leaves a bracket, a tag or a block open, and one that starts by closing it
OPENS = (
    r"([{[(]|\{%\s*(if|else|for|part|fun)\b((?!%\}|=\s*\S).|[=!<>]=)*%\}|\{[#:][a-z][^#]*\}"
    rf"|<(?!({VOID_TAGS})\b)([A-Za-z][\w:.-]*(\s(=>|->|[^<>])*)?)?(?<![/=-])>)\s*$"
)
CLOSES = r"^\s*([}\])]|</|%\}|\{%\s*(else|end)|\{[/:][a-z])"


def vscode_files(root: Path) -> dict[Path, str]:
    folder = root / "editors" / "vscode"
    manifest = json.loads((folder / "package.json").read_text(encoding="utf-8"))
    manifest["contributes"] |= _contributions()
    patterns = [f"**/{glob}" for glob in dict.fromkeys([*globs(), *WATCHED_FILES])]
    files: dict[str, object] = {
        "package.json": manifest,
        "languages.json": {"languages": _language_ids(), "patterns": patterns},
    }
    for row in MODES:
        files[_configuration_path(row)] = _configuration(row)
        files[_grammar_path(row)] = _grammar(row)
    texts = {folder / name: json.dumps(data, indent=2) + "\n" for name, data in files.items()}
    pages = folder / "README.md", root / "docs" / "editors.md"
    snippet = json.dumps(on_save_settings(), indent=2)
    return texts | {page: with_block(page, "json", snippet) for page in pages}


def on_save_settings() -> dict[str, object]:
    return {_for_languages(_language_ids()): ON_SAVE}


def _language_ids() -> list[str]:
    """The identifiers of VS Code's own modes, of dedicated extensions' and of ours."""
    return [*EDITOR_IDS, *map(_id_of, MODES)]


def _for_languages(ids: list[str]) -> str:
    return "".join(f"[{each}]" for each in ids)


def _id_of(row: Dialect) -> str:
    """A dedicated extension has the plain id. If we had it too, the two modes would be mixed."""
    return MODE_PREFIX + row.editor_ids[0]


def _configuration_path(row: Dialect) -> str:
    return f"modes/{row.editor_ids[0]}.json"


def _grammar_path(row: Dialect) -> str:
    return f"modes/{row.editor_ids[0]}.tmLanguage.json"


def _contributions() -> dict[str, object]:
    languages = [
        {
            "id": _id_of(row),
            "aliases": [row.title],
            "extensions": [f".{extension}" for extension in row.extensions],
            "configuration": _configuration_path(row),
        }
        for row in MODES
    ]
    grammars = [
        {"language": _id_of(row), "scopeName": f"source.{_id_of(row)}", "path": _grammar_path(row)}
        | ({"embeddedLanguages": EMBEDDED_IN_HTML} if _is_html(row) else {})
        for row in MODES
    ]
    defaults = {"editor.semanticHighlighting.enabled": True, "editor.linkedEditing": True}
    return {
        "languages": languages,
        "grammars": grammars,
        "configurationDefaults": {f"[{_id_of(row)}]": defaults for row in MODES},
    }


def _is_html(row: Dialect) -> bool:
    return row.comments == DIALECTS["html"].comments


def _configuration(row: Dialect) -> dict[str, object]:
    comments: dict[str, object] = {}
    for opener, closer in reversed(row.comments):
        comments |= {"blockComment": [opener, closer]} if closer else {"lineComment": opener}
    closing = [
        {"open": one, "close": other, "notIn": ["string", "comment"]} for one, other in QUOTES
    ]
    between_tags = {"beforeText": OPENS, "afterText": CLOSES, "action": {"indent": "indentOutdent"}}
    return {
        "comments": comments,
        "brackets": BRACKETS,
        "autoClosingPairs": [*BRACKETS, *closing],
        "autoCloseBefore": ";:.,=}])<>`\"' \n\t",
        "surroundingPairs": [*BRACKETS, *QUOTES, ["<", ">"]],
        "indentationRules": {"increaseIndentPattern": OPENS, "decreaseIndentPattern": CLOSES},
        "onEnterRules": [between_tags],
    }


def _grammar(row: Dialect) -> dict[str, object]:
    """A grammar that lets VS Code skip brackets in comments and strings. The server colours."""
    comments = [
        {
            "name": "comment",
            "begin": rf"(?<![:/*]){re.escape(opener)}",
            "end": re.escape(closer) or "$",
        }
        for opener, closer in row.comments
    ]
    strings = [{"name": "string", "match": r"""(?<!\w)(["'`])(\\.|(?!\1).)*\1"""}]
    patterns = [{"include": "text.html.basic"}] if _is_html(row) else comments + strings
    return {"scopeName": f"source.{_id_of(row)}", "patterns": patterns}
