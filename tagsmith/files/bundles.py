"""Tells the markup of Salesforce's Lightning components by where it is.

Each component is a folder, or bundle, in a folder named `lwc` or `aura`. The extension alone says
too little: `.html` may be any page, and `.app` is also the XML of a custom application.
"""

import os

from fastlex.languages import DIALECTS

BY_EXTENSION = {f".{each}": row.name for row in DIALECTS.values() for each in row.bundle_extensions}
ENDINGS = tuple(BY_EXTENSION)
UNMISTAKABLE = ".cmp"  # the one ending that is taken for Lightning's outside a bundle too
SCRIPT_ENDINGS = (".js", ".ts")
TESTS = "__tests__"


def lightning_dialect(path: str) -> str | None:
    """`lwc` or `aura` for the markup of such a component, and None for any other file."""
    if path.endswith(UNMISTAKABLE) or is_in_bundle(path):
        return BY_EXTENSION[path[path.rfind(".") :]]
    return None


def is_in_bundle(path: str) -> bool:
    """Whether a file is the markup of a bundle. Further templates may be in a folder inside it."""
    if not path.endswith(ENDINGS):
        return False
    stem, dot, extension = os.path.abspath(path).rpartition(".")
    folder = os.path.dirname(stem)
    if os.path.basename(folder) == TESTS:
        return False
    for bundle in (folder, os.path.dirname(folder)):
        holder, name = os.path.split(bundle)
        if os.path.basename(holder) == BY_EXTENSION[dot + extension]:
            main = os.path.join(bundle, name)
            is_main = stem.lower() == main.lower()
            return is_main or any(os.path.isfile(main + each) for each in SCRIPT_ENDINGS)
    return False
