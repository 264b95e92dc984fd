"""Drives the editors that run in a terminal. Each file is saved once."""

import os
import pty
import shutil
import subprocess
import termios
import threading
from contextlib import suppress
from functools import partial
from pathlib import Path

from tools.real_editors.projects import PATIENCE, ROOT, Project, wait_until

WINDOW = (40, 120)  # rows and columns


def save_in_neovim(project: Project, program: str) -> None:
    _install(ROOT / "editors/neovim/tagsmith.lua", project.home / ".config/nvim/plugin")
    script = project.home / "saving.vim"
    script.write_text("".join(f"edit {name}\nwrite\n" for name in project.expected) + "qall!\n")
    subprocess.run(
        [program, "--headless", "-n", "-S", script],
        cwd=project.folder,
        env=_environment(project),
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=PATIENCE * len(project.expected),
    )


def save_in_helix(project: Project, program: str) -> None:
    _install(ROOT / "editors/helix/languages.toml", project.home / ".config/helix")
    log = project.home / "helix.log"
    log.touch()
    keyboard, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, WINDOW)
    helix = subprocess.Popen(
        [program, "-v", "--log", log],
        cwd=project.folder,
        env=_environment(project) | {"TERM": "xterm-256color"},
        stdin=terminal,
        stdout=terminal,
        stderr=terminal,
        start_new_session=True,
    )
    os.close(terminal)
    is_drawn = threading.Event()
    threading.Thread(target=_discard_screen, args=(keyboard, is_drawn), daemon=True).start()
    try:
        is_drawn.wait(PATIENCE)
        for name in project.expected:
            os.write(keyboard, f":open {name}\r".encode())
            # Helix does not wait for a server that is still starting.
            if not wait_until(partial(_has_diagnostics, log, name)):
                return
            os.write(keyboard, b":write\r")
            wait_until(partial(project.is_tidy, name))
        os.write(keyboard, b":quit-all!\r")
        wait_until(lambda: helix.poll() is not None)
    finally:
        helix.kill()
        helix.wait()
        os.close(keyboard)


def _has_diagnostics(log: Path, name: str) -> bool:
    lines = log.read_text(errors="replace").splitlines()
    return any("textDocument/publishDiagnostics" in line and f'/{name}"' in line for line in lines)


def _discard_screen(keyboard: int, is_drawn: threading.Event) -> None:
    """An editor stops if nobody reads what it draws."""
    with suppress(OSError):
        while drawn := os.read(keyboard, 1 << 16):
            if b"NOR" in drawn:  # the status line, in normal mode
                is_drawn.set()


def _install(recipe: Path, folder: Path) -> None:
    folder.mkdir(parents=True)
    shutil.copy(recipe, folder)


def _environment(project: Project) -> dict[str, str]:
    return project.environment() | {"PATH": f"{project.program.parent}:{os.environ['PATH']}"}
