"""The pinned corpora and peers, fetched from npm once."""

import json
import os
import shutil
import subprocess
import tarfile
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "tagsmith-benchmarks"

# Settings, and a file that oxfmt cannot parse.
LEFT_OUT = ("/package.json", "/tsconfig.json", "/src/common/listener.ts")

PEERS = {
    "@biomejs/biome": "2.6.11",
    "@tsrx/oxc": "0.24.0",
    "oxfmt": "0.83.0",
    "oxlint": "1.98.0",
    "prettier": "3.10.2",
    "prettier-plugin-astro": "1.1.2",
    "prettier-plugin-svelte": "4.2.0",
    "svelte": "5.63.0",
}
TYPESCRIPT_PACKAGES = (
    "@blueprintjs/core@6.20.0",
    "@react-spectrum/s2@1.7.1",
    "@tanstack/router-core@1.172.0",
    "rxjs@7.8.2",
)
LARGE_PACKAGES = (
    *TYPESCRIPT_PACKAGES,
    "@fluidframework/tree@2.52.0",
    "@patternfly/react-core@6.3.1",
    "@theia/core@1.64.0",
    "@theia/plugin-ext@1.64.0",
    "@tldraw/editor@3.15.1",
    "@wordpress/components@30.1.0",
    "effect@3.17.7",
    "matrix-js-sdk@37.12.0",
    "matrix-react-sdk@3.114.0",
    "tldraw@3.15.1",
)
# The packages, and the folder of each that people wrote. Together they are the mixed repository.
MIXED_PACKAGES = {
    "@material/web@2.4.1": "",
    "@octokit/graphql-schema@15.26.0": "",
    "@patternfly/react-core@6.3.1": "src/",
    "@readme/oas-examples@5.20.0": "",
    "@sanity/ui@2.16.22": "src/",
    "bootstrap@5.3.8": "scss/",
    "npm@10.9.2": "docs/",
    "semantic-ui-less@2.5.0": "definitions/",
}
MIXED_ENDINGS = (
    ".ts",
    ".tsx",
    ".css",
    ".scss",
    ".less",
    ".json",
    ".graphql",
    ".yaml",
    ".md",
    ".html",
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


def plugin_path(name: str) -> str:
    """The file that Prettier loads for one of the `PEERS`, which it cannot find from a corpus."""
    peers()
    script = f"console.log(require.resolve({json.dumps(name)}))"
    return subprocess.check_output(["node", "-e", script], cwd=CACHE / "peers", text=True).strip()


def typescript_corpus() -> Path:
    return corpus("typescript", dict.fromkeys(TYPESCRIPT_PACKAGES, "src/"), (".ts", ".tsx", ".js"))


def large_corpus() -> Path:
    return corpus("large", dict.fromkeys(LARGE_PACKAGES, "src/"), (".ts", ".tsx"))


def mixed_corpus() -> Path:
    return corpus("mixed", MIXED_PACKAGES, MIXED_ENDINGS)


def tsrx_corpus() -> Path:
    return corpus("tsrx", dict.fromkeys(TSRX_PACKAGES, ""), (".tsrx",))


def files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def corpus(name: str, packages: dict[str, str], endings: tuple[str, ...]) -> Path:
    """Fetch the packages' sources and nothing else, so that no tool finds settings among them."""
    folder, unfinished = CACHE / name, CACHE / f"{name}.partial"
    if folder.exists():
        return folder
    shutil.rmtree(unfinished, ignore_errors=True)
    unfinished.mkdir(parents=True)
    for package, top in packages.items():
        tarball = CACHE / _npm("pack", package, folder=CACHE).split()[-1]
        with tarfile.open(tarball) as archive:
            wanted = [
                member
                for member in archive
                if member.name.startswith(f"package/{top}")
                and member.name.endswith(endings)
                and not member.name.endswith(LEFT_OUT)
            ]
            archive.extractall(unfinished / tarball.stem, wanted, filter="data")
        tarball.unlink()
    return unfinished.rename(folder)


def _npm(*arguments: str, folder: Path) -> str:
    npm = shutil.which("npm")
    if not npm:
        raise SystemExit("The benchmarks fetch their corpus and peers with npm. Install Node")
    return subprocess.check_output([npm, "--silent", *arguments], cwd=folder, text=True)
