"""Packages the extension, and serves VS Code on this machine for `scenarios.js` to drive."""

import json
import os
import re
import shutil
import signal
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from tools.editors.vscode import on_save_settings
from tools.real_editors.projects import ROOT, Project, wait_until

PLAYWRIGHT = "playwright-core@1"
EDITOR_SETTINGS = {
    "[plaintext]": {"files.insertFinalNewline": True},
    "chat.disableAIFeatures": True,
    "editor.minimap.enabled": False,
    "files.autoSave": "off",
    "git.enabled": False,
    "json.schemaDownload.enable": False,
    "npm.fetchOnlinePackageInfo": False,
    "security.workspace.trust.startupPrompt": "never",
    "telemetry.telemetryLevel": "off",
    "typescript.disableAutomaticTypeAcquisition": True,
    "workbench.colorTheme": "Default Dark Modern",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "workbench.startupEditor": "none",
}
SERVER_FLAGS = ("--auth", "none", "--disable-telemetry", "--disable-update-check")
# Stands for an extension that is dedicated to one of our languages.
RIVAL = {
    "name": "rival",
    "publisher": "test",
    "version": "1.0.0",
    "engines": {"vscode": "^1.91.0"},
    "contributes": {"languages": [{"id": "domex", "aliases": ["Rival"], "extensions": [".domex"]}]},
}


class Programs(NamedTuple):
    code_server: str
    chromium: str
    node: str
    npm: str


def save_in_vscode(project: Project, programs: Programs, screenshots: Path | None) -> bool:
    """Returns whether the scenarios other than saving pass."""
    source = project.home / "extension"
    packages = _packages(source, programs.npm)
    data = project.home / "data"
    (data / "User").mkdir(parents=True)
    (data / "User" / "settings.json").write_text(json.dumps(EDITOR_SETTINGS | on_save_settings()))
    command = [programs.code_server, "--user-data-dir", str(data)]
    command += ["--extensions-dir", str(project.home / "extensions")]
    # conda-forge's code-server needs the Node that is installed beside it.
    path = f"{Path(programs.code_server).parent}:{os.environ['PATH']}"
    environment = project.environment() | {"EXTENSIONS_GALLERY": "{}", "PATH": path}
    installing = [f"--install-extension={package}" for package in packages]
    _run([*command, *installing], env=environment)

    plan = {
        "chromium": programs.chromium,
        "folder": str(project.folder),
        "examples": str(ROOT / "examples"),
        "expected": {name: text.decode() for name, text in project.expected.items()},
        "screenshots": str((screenshots or project.home).absolute()),
    }
    statuses = []
    for group, flags in ("trusted", ["--disable-workspace-trust"]), ("untrusted", []):
        with _serving([*command, *flags], environment, project.home / f"{group}.log") as address:
            driver = subprocess.run(
                [programs.node, Path(__file__).with_name("scenarios.js"), group, address],
                input=json.dumps(plan).encode(),
                env=project.environment() | {"NODE_PATH": str(source / "node_modules")},
            )
            statuses.append(driver.returncode)
    return not any(statuses)


def _packages(source: Path, npm: str) -> list[Path]:
    """Package the extension as the manual says, and its rival. Also install Playwright."""
    ignored = shutil.ignore_patterns("node_modules", "*.vsix")
    shutil.copytree(ROOT / "editors" / "vscode", source, ignore=ignored)
    for words in ["install"], ["run", "package"], ["install", "--no-save", PLAYWRIGHT]:
        _run([npm, *words], cwd=source)
    rival = source.with_name("rival")
    rival.mkdir()
    (rival / "package.json").write_text(json.dumps(RIVAL))
    packager = source / "node_modules" / ".bin" / "vsce"
    flags = ["--allow-missing-repository", "--skip-license", "--no-dependencies"]
    _run([str(packager), "package", *flags], cwd=rival)
    return [*source.glob("*.vsix"), *rival.glob("*.vsix")]


def _run(command: list[str], cwd: Path | None = None, env: dict[str, str] | None = None) -> None:
    """Run a step of the set-up, whose output matters only if it fails."""
    step = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True)
    if step.returncode:
        raise SystemExit(f"{' '.join(command)} failed:\n{step.stdout}{step.stderr}")


@contextmanager
def _serving(command: list[str], environment: dict[str, str], log: Path) -> Iterator[str]:
    """Run code-server on a free port of the loopback interface, and give its address."""
    with log.open("wb") as output:
        server = subprocess.Popen(
            [*command, *SERVER_FLAGS, "--bind-addr", "127.0.0.1:0"],
            env=environment,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
    try:
        address = re.compile(r"http://127\.0\.0\.1:\d+")
        wait_until(lambda: address.search(log.read_text()) or server.poll() is not None)
        if not (found := address.search(log.read_text())):
            raise SystemExit(f"code-server did not start:\n{log.read_text()}")
        yield found[0]
    finally:
        with suppress(ProcessLookupError):
            os.killpg(server.pid, signal.SIGKILL)
        server.wait()
