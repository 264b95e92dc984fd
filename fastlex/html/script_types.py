"""The language of a `<script>` or a `<style>`, by its attributes."""

from fastlex.languages import dialect_named
from fastlex.view import SyntaxNode

DIALECTS_BY_TYPE = {
    "": "js",
    "module": "js",
    "text/javascript": "js",
    "text/babel": "js",
    "text/jsx": "js",
    "application/javascript": "js",
    "application/x-typescript": "ts",
    "text/html": "html",
    "text/markdown": "markdown",
    "speculationrules": "json",
}
JSON_TYPE_ENDINGS = ("json", "importmap")


def dialect_in(tag: SyntaxNode) -> str | None:
    """The dialect of the code after a tag. None if it is not ours, or never runs beside `src`."""
    values = {each.name.word.lower(): each.value.word for each in reversed(tag.attributes)}
    language = values.get("lang")
    if tag.name.word.lower().endswith("style"):
        return dialect_named(language) if language else "css"
    if "src" in values or not values.get("language", "j").lower().startswith("j"):
        return None
    script_type = values.get("type", "")
    if language and (dialect_named(language) or not script_type):
        return dialect_named(language)
    if script_type.endswith(JSON_TYPE_ENDINGS):
        return "json"
    return DIALECTS_BY_TYPE.get(script_type)
