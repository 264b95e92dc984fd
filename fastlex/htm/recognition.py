"""Guesses from a script which library reads its `html` templates."""

import re

IMPORT_OF = (
    rb"""(?:\bfrom|\bimport|\brequire)\s*\(?\s*["'](?:[^"'\n]*/)?(?:%s)(?:[/@?.-][^"'\n]*)?["']"""
)
HTM = IMPORT_OF % b"htm" + rb"|\bhtm\.bind\(|\bhtmPreact\b"
LIT = IMPORT_OF % b"lit|@lit|@polymer|@open-wc|fast-element|uhtml" + rb"|\bLitElement\b"
LIT_BINDING = rb"""(?<![=\s])\s+[.?@][a-zA-Z][\w-]*=["']?\$\{"""  # after `=`, it is a value
JSX_HABIT = rb"<\$\{|<//>|\s\.\.\.\$\{|\sclassName=|\s[a-z]+[A-Z]\w*=\$\{"
JSX_LIBRARY = IMPORT_OF % b"preact|react|solid-js|vhtml"
TAG_FROM_THE_PROJECT = rb"""\bimport\s*(?:\{[^{}]*\bhtml\b[^{}]*\}|html\b)\s*from\s*["'][./~#]"""


def may_be_for_htm(script: bytes) -> bool:
    """The strongest sign decides. The layout for htm is safe for Lit too, but is not Prettier's.

    So it is also the one for a tag that comes from another file, which could be either.
    """
    if b"htm" in script.replace(b"html", b"") and re.search(HTM, script):
        return True
    if re.search(LIT_BINDING, script) or re.search(LIT, script):
        return False
    return any(re.search(sign, script) for sign in (JSX_HABIT, JSX_LIBRARY, TAG_FROM_THE_PROJECT))
