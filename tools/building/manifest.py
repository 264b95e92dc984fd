"""Writes `fastlex/_manifest.py`: what the build knows and the running product needs."""

import re
from pathlib import Path

from tools.building.staging import Staging
from tools.lowering.model import Enumeration

MANIFEST = Path("fastlex", "_manifest.py")


def manifest_text(staging: Staging, fingerprint: str) -> str:
    """The module that lists what was built.

    Names are listed here, since importing `enum` and `typing` would slow every start.
    """
    vocabulary = staging.project.vocabulary
    tables = {
        "FINGERPRINT": fingerprint,
        "MODULES": {
            module: (unit.name, *(f"{name}={inner}" for name, inner in names.items()))
            for unit in staging.units.values()
            for module, names in unit.modules.items()
        },
        "ENUMS": {
            f"{module.name}.{name}": _names_by_value(definition)
            for module in staging.project.compiled
            for name in module.statements
            if isinstance(definition := module.resolve(name), Enumeration)
        },
        "FIELDS": " ".join(vocabulary.first_names),
        "SECOND_NAMES": {
            name: number
            for name, number in vocabulary.fields.items()
            if name not in vocabulary.first_names
        },
        "LIST_FIELDS": " ".join(vocabulary.lists),
        "FLAGS": {
            name: (bit, vocabulary.flag_languages.get(name))
            for name, bit in vocabulary.flags.items()
        },
    }
    assignments = "".join(f"{name} = {table!r}\n" for name, table in tables.items())
    return f'"""Written by the build."""\n\n{assignments}'


def _names_by_value(enumeration: Enumeration) -> str:
    """The names of an enum's members, less any second name for a value."""
    names: dict[int, str] = {}
    for name, value in enumeration.members.items():
        names.setdefault(value, name)
    return " ".join(names.values())


def built_fingerprint(root: Path) -> str | None:
    """The fingerprint of the sources that the libraries under a folder were made from."""
    path = root / MANIFEST
    found = re.search(r"^FINGERPRINT = '(\w+)'", path.read_text(), re.M) if path.exists() else None
    return found[1] if found else None
