"""`python -m tools.mutation` finds the conditions that the tests do not check.

`record` builds a copy of the project in `build/mutation`, with a switch on every condition, and
runs the tests there once. `sample` and `undecided` then work on that copy, as often as you like.
"""

import sys
from argparse import REMAINDER, ArgumentParser, Namespace

from pytest import ExitCode

from tools.building.sources import ROOT
from tools.copying import copy_project
from tools.mutation.sampling import conditions_under, draw_sample, find_survivors
from tools.mutation.workspace import Workspace

WORKSPACE = Workspace(ROOT / "build" / "mutation")


def main(arguments: list[str]) -> int:
    if arguments[:1] == ["record"]:
        return record(arguments[1:])
    options = _parser().parse_args(arguments)
    if not WORKSPACE.recording_path.exists() or not WORKSPACE.recording().tests:
        sys.exit("No test is recorded yet. Run `python -m tools.mutation record`")
    return sample(options) if options.command == "sample" else list_undecided(options.paths)


def record(pytest_arguments: list[str]) -> int:
    copy_project(WORKSPACE.copy)
    WORKSPACE.add_switches()
    WORKSPACE.build()
    status = WORKSPACE.run_pytest("recorder", pytest_arguments)
    if status == ExitCode.TESTS_FAILED:
        print("The tests that failed are left out. One that reads the source may fail here.")
        return 0
    return status


def sample(options: Namespace) -> int:
    conditions = WORKSPACE.recording().conditions
    numbers = draw_sample(conditions_under(conditions, options.paths), options.size, options.seed)
    survivors = find_survivors(WORKSPACE, numbers, options.seconds)
    for survivor in survivors:
        print(survivor)
    print(f"{len(survivors)} of {len(numbers)} survived")
    return 0


def list_undecided(paths: list[str]) -> int:
    recording = WORKSPACE.recording()
    numbers = conditions_under(recording.conditions, paths)
    undecided = sorted(recording.undecided().intersection(numbers))
    for number in undecided:
        print(recording.conditions[number])
    print(f"{len(undecided)} of {len(numbers)} decide nothing in any test")
    return 0


def _parser() -> ArgumentParser:
    parser = ArgumentParser("python -m tools.mutation", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    recording = commands.add_parser("record", help="note which tests see each condition decide")
    recording.add_argument("pytest_arguments", nargs=REMAINDER)
    sampling = commands.add_parser("sample", help="switch off a sample, and name the survivors")
    sampling.add_argument("--seed", type=int, required=True)
    sampling.add_argument("--size", type=int, default=50)
    sampling.add_argument("--seconds", type=float, default=60, help="of tests for each condition")
    undecided = commands.add_parser("undecided", help="list those that are sure to survive")
    for command in (sampling, undecided):
        command.add_argument("paths", nargs="*", help="only conditions whose path starts so")
    return parser


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
