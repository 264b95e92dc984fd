"""The recipe in editors/neovim, run in a real Neovim where there is one."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

RECIPE = Path(__file__).parents[2] / "editors" / "neovim" / "tagsmith.lua"
TYPE = "call setline(1, 'b( )')"

pytestmark = pytest.mark.skipif(not shutil.which("nvim"), reason="Neovim is not installed")


@pytest.mark.parametrize(
    "commands, expected",
    [
        (["edit a.js", "write"], {"a.js": "a();\n"}),
        ([TYPE, "write new.js", "call setline(1, 'c( )')", "write"], {"new.js": "c();\n"}),
        (["edit a.js", "write", TYPE, "saveas b.js"], {"a.js": "a();\n", "b.js": "b();\n"}),
        (["edit a.txt", TYPE, "write copy.js"], {"copy.js": "b( )\n"}),
        (["edit a.js", "set fileformat=dos", "write"], {"a.js": "a();\n"}),
        (["edit a.txt", "set filetype=javascript", TYPE, "write"], {"a.txt": "b();\n"}),
        (
            ["edit b.js", "call setline(1, 'let a = 1; export { a }')", "TagsmithFixAll", "write"],
            {"b.js": "const a = 1;\nexport { a };\n"},
        ),
    ],
    ids=["no final newline", "named by :w", "renamed", "a copy", "CRLF", "by type", "fix all"],
)
def test_saving(project, commands, expected):
    command = f'cmd = {{ "{sys.executable}", "-m", "tagsmith",'
    recipe = RECIPE.read_text().replace('cmd = { "tagsmith",', command)
    project.write({"a.js": "a( )", "init.lua": recipe.replace("timeout = 5000", "timeout = 60000")})
    project.write({"tagsmith.toml": "rules.prefer-const = 'error'"})
    steps = [f"+{each}" for each in [*commands, "qall!"]]
    subprocess.run(
        ["nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", *steps], timeout=120
    )
    assert {name: project.read(name) for name in expected} == expected
