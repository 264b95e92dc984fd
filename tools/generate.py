"""Rewrites the files that are generated from the code: `python -m tools.generate`."""

from pathlib import Path

from lint.documentation import by_group, group_page
from rules import built_in_rules
from tagsmith.settings.schema import settings_schema
from tools.editors.helix import helix_files
from tools.editors.neovim import neovim_files
from tools.editors.vscode import vscode_files
from tools.file_lists import hook_files
from tools.rule_index import rule_index

ROOT = Path(__file__).parents[1]
COMMAND = "python -m tools.generate"


def generated_files() -> dict[Path, str]:
    """The text that each generated file should hold."""
    note = f"`{COMMAND}` writes this page from the docstrings of the rules."
    pages = {
        ROOT / "docs" / "rules" / f"{group}.md": group_page(group, members, note)
        for group, members in by_group(built_in_rules()).items()
    }
    index = {ROOT / "rules" / "index.py": rule_index(built_in_rules(), COMMAND)}
    schema = {ROOT / "tagsmith.schema.json": settings_schema(built_in_rules())}
    editors = vscode_files(ROOT) | helix_files(ROOT) | neovim_files(ROOT)
    return pages | index | schema | hook_files(ROOT) | editors


def main() -> None:
    for path, text in generated_files().items():
        if not path.exists() or path.read_text(encoding="utf-8") != text:
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8")
            print(path.relative_to(ROOT))


if __name__ == "__main__":
    main()
