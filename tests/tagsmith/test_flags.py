"""The quick reader of command lines gives what argparse would, or else stands aside."""

from importlib import import_module

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tagsmith.commands.flags import Flags
from tagsmith.commands.parsing import CommandParser

VALUES = ["a.js", "-", "src", "json", "github", "false", "4", "ts", "all", "--", "-1", "-x"]


def flags_of(command):
    flags = Flags()
    import_module(f"tagsmith.commands.{command}").add_arguments(flags)
    return flags


@pytest.mark.parametrize("command", ["fmt", "lint", "migrate"])
def test_both_readers_agree(command):
    flags = flags_of(command)
    parser = CommandParser(command, "work", flags)
    names = [name for flag in flags.declared for name in flag.names]

    @settings(max_examples=300, derandomize=True, deadline=None, database=None)
    @given(st.lists(st.sampled_from(names) | st.sampled_from(VALUES), max_size=4))
    def check(words):
        if (quick := flags.read_plainly(words)) is not None:
            assert quick == parser.read(words)

    check()


@pytest.mark.parametrize(
    "line", ["fmt", "fmt --check a.js", "fmt --stdin-filepath a.ts", "lint --fix src test"]
)
def test_everyday_command_lines_are_read_quickly(line):
    command, *words = line.split()
    assert flags_of(command).read_plainly(words) is not None


def test_a_plain_check_imports_none_of_the_slow_modules(project):
    project.write({"a.ts": "a;\n", ".prettierrc": "{}", ".gitignore": "dist/\n**/*.log\n"})
    script = (
        "import sys; before = set(sys.modules); from tagsmith.cli import main\n"
        "main(['fmt', '--check', 'a.ts']); print(*set(sys.modules) - before)"
    )
    imported = project.start("-c", script).communicate()[0].decode().split()
    assert "fmt.formatting" in imported
    assert not {"argparse", "enum", "json", "re", "typing"} & set(imported)
