"""Finds the sources of a Salesforce project by name, in the SFDX and the metadata layout.

Both keep each sort of source in folders named for it, such as `classes`, `pages`, `lwc` and `aura`.
The metadata layout has one of each, side by side. SFDX may have any number, at any depth in the
`packageDirectories` of `sfdx-project.json`.
"""

import json
import os

from lint.project.files import Files, nearest_file, per_run

PROJECT_FILE = "sfdx-project.json"
# Large folders with none of those folders inside
NOT_SEARCHED = ("aura", "lwc", "node_modules", "objects", "objectTranslations", "staticresources")


def source_named(files: Files, folder: str, sort: str, name: str) -> str | None:
    """The path of a file or a bundle in a folder such as `classes`, for a source in `folder`.

    Names are compared in any letter case. One that is beside the source's own folder comes first.
    """
    for near in (os.path.join(os.path.dirname(folder), sort), folder):
        if found := _paths_in(files, near).get(name.lower()):
            return found
    project_file = nearest_file(files, folder, (PROJECT_FILE,))
    return _sources(files, project_file, sort).get(name.lower()) if project_file else None


@per_run
def _paths_in(files: Files, folder: str) -> dict[str, str]:
    return {name.lower(): os.path.join(folder, name) for name in files.listing(folder)}


@per_run
def _sources(files: Files, project_file: str, sort: str) -> dict[str, str]:
    """The paths of a project's sources of one sort, by name. Subfolders are searched too."""
    found: dict[str, str] = {}
    seen = set()
    folders = [(each, False) for each in _package_folders(files, project_file)]
    for folder, is_within in folders:
        name, real_path = os.path.basename(folder), files.real_path(folder)
        if real_path in seen:
            continue
        seen.add(real_path)
        holds_sources = is_within or name == sort
        for key, path in _paths_in(files, folder).items() if holds_sources else ():
            found.setdefault(key, path)
        if name not in NOT_SEARCHED:
            inner = (each for each, is_folder in files.listing(folder).items() if is_folder)
            paths = (os.path.join(folder, each) for each in inner if not each.startswith("."))
            folders += [(path, holds_sources) for path in paths]
    return found


def _package_folders(files: Files, project_file: str) -> list[str]:
    root = os.path.dirname(project_file)
    try:
        packages = json.loads(files.read(project_file) or b"")["packageDirectories"]
        return [os.path.normpath(os.path.join(root, each["path"])) for each in packages]
    except (ValueError, LookupError, TypeError, RecursionError):
        return []
