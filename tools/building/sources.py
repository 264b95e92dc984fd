"""Which files are compiled, and which library each belongs to."""

from functools import cache
from hashlib import sha256
from pathlib import Path

from tools.lowering.project import MARKER
from tools.lowering.vocabulary import FIELDS_PATH

ROOT = Path(__file__).parents[2]
PACKAGES = ("fastlex", "fmt", "lint", "rules")
LIBRARY = "_compiled"

# Each subpackage has a library of its own, but for these: the dialects that extend JavaScript, the
# small ones of HTML, and the layout engine, which shares one with the loose files of its package.
SHARED_LIBRARIES = {
    "astro": ["js"],
    "tsrx": ["js"],
    "visualforce": ["js"],
    "angular_expressions": ["js"],
    "aura": ["html"],
    "htm": ["html"],
    "html_template": ["html"],
    "lwc": ["html"],
    "server_tags": ["html"],
    "visualforce_markup": ["html"],
    "mdx1": ["markdown"],
    "vue_page": ["vue"],
    "angular_template": ["angular"],
    "layout": [],
}


def library_of(module: str) -> str:
    package, *folders, _ = module.split(".")
    if module.startswith("fmt.mdx."):  # its parser has a library apart, as that needs JavaScript's
        folders = ["markdown"]
    subpackage = SHARED_LIBRARIES.get(folders[0], folders[:1]) if folders else []
    return ".".join([package, *subpackage, LIBRARY])


def language_of(module: str) -> str:
    """The language whose trees a module works on: `js` for `fmt.tsrx.text`. Else empty."""
    subpackage = "".join(library_of(module).split(".")[1:-1])
    return "html" if _extends_html(subpackage) else subpackage


@cache
def _extends_html(subpackage: str) -> bool:
    hooks = ROOT / "fastlex" / subpackage / "hooks.py"
    return hooks.exists() and "fastlex.html.hooks" in hooks.read_text(encoding="utf-8")


def read_sources(root: Path) -> dict[str, str]:
    """The text of each file that the libraries are made from, by its relative path."""
    texts = {
        path.relative_to(root).as_posix(): path.read_text(encoding="utf-8")
        for package in PACKAGES
        for path in sorted((root / package).rglob("*.p*"))
        if path.suffix in (".py", ".pyi", ".pyx", ".pxd")
    }
    return {
        path: text
        for path, text in texts.items()
        if not path.endswith(".py") or text.startswith(MARKER) or path == FIELDS_PATH
    }


def fingerprint(sources: dict[str, str]) -> str:
    """A hash that changes whenever the libraries might: with their sources, or with the build."""
    tools = sorted(ROOT.glob("tools/building/*.py")) + sorted(ROOT.glob("tools/lowering/*.py"))
    texts = [sorted(sources.items()), [path.read_text(encoding="utf-8") for path in tools]]
    return sha256(repr(texts).encode()).hexdigest()
