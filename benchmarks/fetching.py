"""The pinned corpora and peers, fetched from npm once."""

import json
import os
import shutil
import subprocess
import tarfile
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "tagsmith-benchmarks"

PEERS = {
    "@biomejs/biome": "2.6.11",
    "@tsrx/oxc": "0.24.0",
    "oxfmt": "0.83.0",
    "oxlint": "1.98.0",
    "prettier": "3.10.2",
}
TYPESCRIPT_PACKAGES = (
    "@blueprintjs/core@6.20.0",
    "@react-spectrum/s2@1.7.1",
    "@tanstack/router-core@1.172.0",
    "rxjs@7.8.2",
)
TSRX_PACKAGES = ("ripple@0.3.118", "@tsrx/core@0.6.9")


def peers() -> dict[str, list[str]]:
    """The command for each peer.

    `node_modules/.bin` will not do: `@tsrx/oxc` puts wrappers named `oxfmt` and `oxlint` there,
    and Biome's entry starts Node only to start the native program.
    """
    folder = CACHE / "peers"
    manifest = json.dumps({"private": True, "dependencies": PEERS})
    stamp = folder / "installed"
    if not stamp.exists() or stamp.read_text() != manifest:
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "package.json").write_text(manifest)
        _npm("install", "--ignore-scripts", "--legacy-peer-deps", folder=folder)
        stamp.write_text(manifest)
    modules = folder / "node_modules"
    return {
        "oxfmt": [str(modules / "oxfmt/bin/oxfmt")],
        "Biome": [str(min(modules.glob("@biomejs/cli-*/biome")))],
        "Prettier": [str(modules / ".bin/prettier")],
        "oxlint": [str(modules / "oxlint/bin/oxlint")],
        "@tsrx/oxc": [str(modules / ".bin/oxc-tsrx-fmt")],
    }


def typescript_corpus() -> Path:
    return _corpus("typescript", TYPESCRIPT_PACKAGES, "package/src/", (".ts", ".tsx", ".js"))


def tsrx_corpus() -> Path:
    return _corpus("tsrx", TSRX_PACKAGES, "package/", (".tsrx",))


def files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def _corpus(name: str, packages: tuple[str, ...], top: str, endings: tuple[str, ...]) -> Path:
    """The packages' sources and nothing else, so that no tool finds settings among them."""
    folder, unfinished = CACHE / name, CACHE / f"{name}.partial"
    if folder.exists():
        return folder
    shutil.rmtree(unfinished, ignore_errors=True)
    unfinished.mkdir(parents=True)
    for package in packages:
        tarball = CACHE / _npm("pack", package, folder=CACHE).split()[-1]
        with tarfile.open(tarball) as archive:
            wanted = [
                member
                for member in archive
                if member.name.startswith(top) and member.name.endswith(endings)
            ]
            archive.extractall(unfinished / tarball.stem, wanted, filter="data")
        tarball.unlink()
    return unfinished.rename(folder)


def _npm(*arguments: str, folder: Path) -> str:
    npm = shutil.which("npm")
    if not npm:
        raise SystemExit("The benchmarks fetch their corpus and peers with npm. Install Node")
    return subprocess.check_output([npm, "--silent", *arguments], cwd=folder, text=True)
