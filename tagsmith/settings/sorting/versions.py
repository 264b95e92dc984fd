"""Which version of a sorting tool a project uses. Old ones have other orders and other options."""

import os
import re

from tagsmith.errors import TagsmithError
from tagsmith.settings.documents import Document
from tagsmith.settings.packages import readable_manifest, upwards

Version = tuple[int, int]


def version_in(text: object) -> Version | None:
    """The first two numbers of a version, or of a range such as `^4.1`."""
    found = re.match(r"[\^~=v ]*(\d{1,9})(?:\.(\d{1,9}))?", str(text))
    return (int(found[1]), int(found[2] or 0)) if found else None


def refuse_older(package: str, oldest: Version, document: Document) -> None:
    """Raise TagsmithError if the project of a settings file has an earlier version of a package."""
    folders = upwards(os.path.dirname(os.path.abspath(document.path)))
    version = next(filter(None, (_version_of(package, each) for each in folders)), None)
    if version and version < oldest:
        raise TagsmithError("its order is known from version {}.{} on".format(*oldest))


def _version_of(package: str, folder: str) -> Version | None:
    """The version that is installed in a folder, or else the one that its manifest asks for."""
    installed = readable_manifest(os.path.join(folder, "node_modules", package))
    tables = map(readable_manifest(folder).get, ("devDependencies", "dependencies"))
    asked = [table.get(package) for table in tables if isinstance(table, dict)]
    return next(filter(None, map(version_in, [installed.get("version"), *asked])), None)
