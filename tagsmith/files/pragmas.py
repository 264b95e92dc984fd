"""The comments at the top of a file that ask for formatting, or refuse it."""

import re

from fastlex.languages import DIALECTS

ASKING, REFUSING = rb"@(?:format|prettier)", rb"@no(?:format|prettier)"
# A shebang, or front matter
PREAMBLE = rb"(?:#![^\n]*\n|(?:---|\+\+\+)\w*\r?\n(?s:.*?\n)??(?:---|\+\+\+|\.\.\.)\r?\n)?\s*"
BLOCK = rb"/\*(?:(?s:(?!\*/).)*?\n)??[\s*]*%s(?:\s|\*/)"
HASH = rb"#[ \t]*%s[ \t]*(?:[\r\n]|$)"
MARKUP = rb"<!--(?:(?s:(?!-->).)*?\n)??\s*%s\s*(?:\n|-->)"
COMMENTS = {"yaml": HASH, "graphql": HASH, "markdown": MARKUP, "html": MARKUP}


def opts_out(text: bytes, dialect: str, switches: dict[str, bool]) -> bool:
    """Whether Prettier's `requirePragma` or `checkIgnorePragma` leaves a text alone."""
    package = DIALECTS[dialect].package if dialect in DIALECTS else "yaml"  # Python's are alike
    if package == "json":  # which has no pragmas, so Prettier always formats it
        return False
    comment = PREAMBLE + COMMENTS.get(package, BLOCK)
    if switches.get("requirePragma") and not re.match(comment % ASKING, text):
        return True
    return bool(switches.get("checkIgnorePragma") and re.match(comment % REFUSING, text))
