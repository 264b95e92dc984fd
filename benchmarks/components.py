"""The components of each framework against Prettier, and against oxfmt where that reads them."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from benchmarks.fetching import corpus, plugin_path
from benchmarks.measuring import compare, run
from benchmarks.reporting import Row, time_row
from benchmarks.workloads import CHECKING, TAGSMITH, commands_for, copy, drop_refused, size_of

STYLE = {"printWidth": 80}  # oxfmt's own default is 100


class Framework(NamedTuple):
    """`packages` gives the folder of each that people wrote. `plugin` is Prettier's, of `PEERS`."""

    name: str
    ending: str
    packages: dict[str, str]
    peers: tuple[str, ...] = ("Prettier",)
    plugin: str = ""


FRAMEWORKS = (
    Framework(
        "Vue",
        ".vue",
        {
            "@nuxt/ui@4.12.2": "dist/runtime/",
            "@rancher/shell@3.0.13": "",
            "element-ui@2.15.14": "packages/",
            "primevue@4.3.9": "",
            "reka-ui@2.12.0": "src/",
            "view-ui-plus@1.3.19": "src/",
        },
        peers=("oxfmt", "Prettier"),
    ),
    Framework(
        "Svelte",
        ".svelte",
        {
            "bits-ui@2.22.0": "dist/",
            "carbon-components-svelte@0.114.0": "src/",
            "flowbite-svelte@1.33.1": "dist/",
        },
        plugin="prettier-plugin-svelte",
    ),
    Framework(
        "Astro",
        ".astro",
        {
            "@astrojs/starlight@0.36.0": "",
            "accessible-astro-components@5.8.0": "",
            "webcoreui@1.5.0": "",
        },
        plugin="prettier-plugin-astro",
    ),
    Framework(
        "MDX",
        ".mdx",
        {
            "@blueprintjs/core@6.20.0": "src/",
            "ai@6.0.100": "docs/",
        },
    ),
    Framework("Angular", ".component.html", {"@c8y/tutorial@1024.18.1": "src/"}),
)


def comparison_of(framework: Framework) -> Callable[[Path, int], Iterator[Row]]:
    """Time a check of the files as published, and one that passes and so prints them whole."""

    def rows(folder: Path, runs: int) -> Iterator[Row]:
        copy(corpus(framework.name.lower(), framework.packages, (framework.ending,)), folder)
        plugins = [plugin_path(framework.plugin)] if framework.plugin else []
        (folder / ".prettierrc").write_text(json.dumps({**STYLE, "plugins": plugins}))
        (folder / ".oxfmtrc.json").write_text(json.dumps(STYLE))
        commands = commands_for(CHECKING, ".", only=framework.peers)
        drop_refused(folder, commands)
        work = f"`fmt --check`, {framework.name}: {size_of(folder)}"
        yield time_row(work, compare(commands, folder, runs))
        run([*TAGSMITH, "fmt", "."], folder)
        work = "`fmt --check`, those files once they are formatted"
        yield time_row(work, compare(commands, folder, runs))

    return rows
