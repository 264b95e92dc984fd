"""Tries the editor recipes in VS Code, Helix and Neovim: `python -m tools.real_editors`."""

import argparse
import shutil
import signal
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tools.real_editors.projects import Project
from tools.real_editors.terminals import save_in_helix, save_in_neovim
from tools.real_editors.vscode import Programs, save_in_vscode

PROGRAMS = {
    "vscode": ("code-server", "chromium", "node", "npm"),
    "helix": ("hx",),
    "neovim": ("nvim",),
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.real_editors", description=__doc__)
    parser.add_argument("editors", nargs="*", help=f"some of {', '.join(PROGRAMS)} (default: all)")
    for program in (each for programs in PROGRAMS.values() for each in programs):
        parser.add_argument(
            f"--{program}", dest=program, default=program, metavar="PATH", help="default: on PATH"
        )
    parser.add_argument("--screenshots", type=Path, metavar="FOLDER", help="keep VS Code's here")
    arguments = parser.parse_args()
    if unknown := set(arguments.editors) - set(PROGRAMS):
        parser.error(f"no such editor: {', '.join(unknown)}")
    editors = arguments.editors or list(PROGRAMS)
    found = {}
    for program in (each for editor in editors for each in PROGRAMS[editor]):
        path = shutil.which(getattr(arguments, program))
        if not path:
            parser.error(f"cannot find {program}: put it on PATH, or name it with --{program}")
        found[program] = str(Path(path).absolute())
    failed = [editor for editor in editors if not _passes(editor, found, arguments.screenshots)]
    return int(bool(failed))


def _passes(editor: str, found: dict[str, str], screenshots: Path | None) -> bool:
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        project = Project(Path(scratch).resolve(), fixes_on_save=editor == "vscode")
        others_pass = True
        if editor == "vscode":
            programs = Programs(*(found[each] for each in PROGRAMS[editor]))
            others_pass = save_in_vscode(project, programs, screenshots)
        elif editor == "helix":
            save_in_helix(project, found["hx"])
        else:
            save_in_neovim(project, found["nvim"])
        wrong = [name for name in project.expected if not project.is_tidy(name)]
        is_checked = project.run("fmt", "--check", *project.expected) == 0
    total = len(project.expected)
    print(f"{editor}: {total - len(wrong)} of {total} files have the command line's bytes")
    for name in wrong:
        print(f"  wrong: {name}")
    return others_pass and is_checked and not wrong


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the editors are ended too
    sys.exit(main())
