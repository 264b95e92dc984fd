"""Lowers the typed Python of `# compiled` modules to Cython, at build time.

The annotations that mypy checks become the C signatures, so there is no `.pxd` to keep in step.
docs/compiled-python.md describes the subset.
"""

import ast

from fastlex.lowering.modules import ModuleLowering
from fastlex.lowering.vocabulary import Vocabulary

MARKER = "# compiled\n"


def lower_project(sources: dict[str, str]) -> dict[str, str]:
    """Map the project's files, by relative path, to the files that Cython should read."""
    vocabulary = Vocabulary(sources["fastlex/fields.py"], sources["fastlex/node.pyi"])
    compiled = {path: text for path, text in sources.items() if text.startswith(MARKER)}
    staged = {path: text for path, text in sources.items() if path.endswith((".pyx", ".pxd"))}
    c_modules = {path.rpartition(".")[0].replace("/", ".") for path in [*compiled, *staged]}
    staged |= {path: "" for path in sources if path.endswith("/__init__.py")}
    staged["fastlex/fields.pxd"] = vocabulary.declarations()
    for path, text in compiled.items():
        module = ModuleLowering(ast.parse(text, path), vocabulary, c_modules)
        stem = path.removesuffix(".py")
        staged[f"{stem}.pxd"] = module.declarations()
        if module.has_code:
            staged[f"{stem}.pyx"] = module.implementation()
    return staged
