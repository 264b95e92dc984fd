"""The methods of an Apex class that Lightning components can call."""

import re
from typing import NamedTuple

from lint.apex.brackets import bare_code
from lint.project.summaries import Summary

BASE = r"[^{]*\bextends\s+([\w.]+)"
ANNOTATION_OPTIONS = r"(@\w+)\s*\([^()]*\)"
AURA_METHOD = r"@auraenabled\b[^@;{}=(]*?\b(\w+)\s*\("


class Actions(NamedTuple):
    """The `@AuraEnabled` methods, spelled as in the source, and the class that this one extends."""

    names: frozenset[str]
    base: str | None


@Summary
def actions_of(path: str, text: bytes) -> Actions:
    code = re.sub(ANNOTATION_OPTIONS, r"\1 ", bare_code(text))
    wanted = set(re.findall(AURA_METHOD, code))
    spelled = re.findall(r"\b\w+(?=\s*\()", text.decode())
    base = re.match(BASE, code)
    names = frozenset(each for each in spelled if each.lower() in wanted)
    return Actions(names, base[1] if base else None)
