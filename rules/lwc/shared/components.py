"""Finds the class of a template or of a tag, with all that it inherits from other modules."""

import os

from lint.project import Project
from lint.project.files import Files, per_run
from lint.project.salesforce import source_named
from rules.lwc.shared.summaries import DEFAULT, UNKNOWN, Shape, module_of

BUNDLES = "lwc"
OWN_NAMESPACE = "c"
SCRIPT_ENDINGS = (".js", ".ts")
MODAL_MEMBERS = frozenset(("close", "description", "disableClose", "label", "size"))
# The platform's own base classes and mixins, from the Lightning Web Components Developer Guide
PLATFORM = {
    ("lwc", "LightningElement"): Shape(),
    ("lightning/navigation", "NavigationMixin"): Shape(),
    ("lightning/modal", DEFAULT): Shape(MODAL_MEMBERS, MODAL_MEMBERS),
}


def class_of_template(project: Project) -> Shape | None:
    """The class that renders the template at hand. None if that, or any part of it, is unknown."""
    files, template, bundle = project.files, project.file, _bundle_of(project.folder)
    script = _main_script(files, bundle)
    module = module_of(files, script) if script else None
    if not (script and module):
        return None
    shape = _whole_class(files, script)
    imported = {os.path.normpath(os.path.join(bundle, each)) for each in module.templates}
    if "render" in module.exports.get(DEFAULT, UNKNOWN).members:
        return shape if template in imported else None
    return shape if os.path.splitext(template)[0] == os.path.splitext(script)[0] else None


def class_of_tag(project: Project, tag: str) -> Shape | None:
    """The class of a component such as `c-order-list`. None if any part of it is unknown."""
    namespace, _, name = tag.partition("-")
    script = _script_for(project.files, project.folder, f"{namespace}/{name.replace('-', '')}")
    return _whole_class(project.files, script) if script else None


@per_run
def _whole_class(files: Files, script: str) -> Shape | None:
    whole, exports = Shape(), [(script, DEFAULT)]
    for path, name in exports:
        module = module_of(files, path)
        shape = module.exports.get(name, UNKNOWN) if module else UNKNOWN
        whole = whole.joined(shape)
        for specifier, imported in shape.imports:
            source = _script_for(files, os.path.dirname(path), specifier)
            if not source:
                whole = whole.joined(PLATFORM.get((specifier, imported), UNKNOWN))
            elif (source, imported) not in exports:
                exports.append((source, imported))
    return None if whole.is_unknown else whole


def _bundle_of(folder: str) -> str:
    """The folder of the component, which may keep some of its files one folder further in."""
    above = os.path.dirname(folder)
    return above if os.path.basename(os.path.dirname(above)) == BUNDLES else folder


def _script_for(files: Files, folder: str, specifier: str) -> str | None:
    if specifier.startswith("."):
        return _script_at(files, os.path.normpath(os.path.join(folder, specifier)))
    namespace, _, name = specifier.partition("/")
    holder = os.path.dirname(_bundle_of(folder))
    bundle = namespace == OWN_NAMESPACE and source_named(files, holder, BUNDLES, name)
    return _main_script(files, bundle) if bundle else None


def _main_script(files: Files, bundle: str) -> str | None:
    return _script_at(files, os.path.join(bundle, os.path.basename(bundle)))


def _script_at(files: Files, path: str) -> str | None:
    endings = ("",) if path.endswith(SCRIPT_ENDINGS) else SCRIPT_ENDINGS
    return next(filter(files.is_file, (path + each for each in endings)), None)
