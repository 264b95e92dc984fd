import itertools
import os
import resource
import signal
import sys
from operator import neg

import pytest

from tagsmith.commands import fmt
from tagsmith.reports import progress
from tagsmith.workers import pools, scheduling
from tagsmith.workers.spawning import spawned_results

FILES = {f"{number:02}.js": f"a  = {number}\n" for number in range(40)}

# Sends a signal to every process of the run just as a draft is about to replace its file.
INTERRUPTED_RUN = """
import os, sys
from tagsmith.cli import main
replace = os.replace
os.replace = lambda *paths: (os.killpg(0, int(sys.argv[1])), replace(*paths))
sys.exit(main(["fmt", *sys.argv[2:]]))
"""


@pytest.fixture
def two_cores(monkeypatch):
    monkeypatch.setattr(pools, "_usable_cores", lambda: 2)


def test_forked_workers_keep_the_order(two_cores):
    count = 20_000
    results = list(pools.results_of(lambda index: (index, os.getpid()), iter(range(count))))
    assert [index for index, _ in results] == list(range(count))
    assert os.getpid() not in {process for _, process in results}


def test_items_and_results_that_overfill_their_pipes(two_cores):
    items = [f"{number:100000}" for number in range(40)]
    assert list(pools.results_of(str.upper, iter(items))) == items


def test_items_are_drawn_only_a_little_ahead_of_the_results(two_cores):
    items = itertools.count()
    results = pools.results_of(neg, items)
    assert list(itertools.islice(results, 3)) == [0, -1, -2]
    results.close()
    assert next(items) < 100_000


def test_each_death_costs_its_own_item_alone(two_cores):
    results = pools.results_of(lambda item: item if item % 7 else os._exit(3), iter(range(100)))
    outcomes = [each.cause if isinstance(each, pools.Lost) else each for each in results]
    assert outcomes == [item if item % 7 else "exit 3" for item in range(100)]


def test_spawned_workers_keep_the_order():
    assert list(spawned_results(neg, range(20), 2)) == list(range(0, -20, -1))


def test_a_spawned_worker_that_dies():
    results = spawned_results(os._exit, range(3), 2)
    assert [type(result) for result in results] == [pools.Lost] * 3


def test_a_killed_worker_costs_one_file_and_no_data(project, two_cores, monkeypatch):
    def replace_or_die(draft, path, replace=os.replace):
        if path.endswith("07.js"):
            os.kill(os.getpid(), signal.SIGKILL)
        replace(draft, path)

    project.write(FILES)
    monkeypatch.setattr(os, "replace", replace_or_die)
    outcome = project.run("fmt")
    assert outcome.status == 2
    assert outcome.err.startswith("07.js: error: The worker for this file died (Killed")
    assert outcome.err.endswith("39 files reformatted, 1 error\n")
    assert project.read("07.js") == FILES["07.js"]
    assert project.names() == list(FILES)


def test_a_full_disk(project):
    project.write({"a.js": "a  = 1\n" * 100})
    process = project.start(
        "-Bm", "fmt", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (64, 64))
    )
    assert process.communicate()[1].startswith(b"a.js: error: Cannot write the file")
    assert process.returncode == 2
    assert project.read("a.js") == "a  = 1\n" * 100
    assert project.names() == ["a.js"]


def test_a_file_edited_during_the_run(project, monkeypatch):
    def format_while_editing(*arguments, format_file=fmt.format_file, **options):
        project.write({"a.js": "newer"})
        return format_file(*arguments, **options)

    project.write({"a.js": "older"})
    monkeypatch.setattr(fmt, "format_file", format_while_editing)
    assert project.run("fmt").err.startswith("a.js: error: The file was edited during the run")
    assert project.read("a.js") == "newer"
    assert project.names() == ["a.js"]


@pytest.mark.parametrize("paths", [["00.js"], ["."]])
@pytest.mark.parametrize("ending, status", [(signal.SIGINT, 130), (signal.SIGTERM, -15)])
def test_an_interruption_is_quiet_and_leaves_whole_files(project, paths, ending, status):
    project.write(FILES)
    process = project.start(
        *("-c", INTERRUPTED_RUN, str(ending.value), *paths),
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert process.communicate() == (b"", b"")
    assert process.returncode == status
    assert project.names() == list(FILES)
    for number, (name, text) in enumerate(FILES.items()):
        assert project.read(name) in (text, f"a = {number};\n")


def test_a_closed_pipe_is_quiet(project):
    project.write(FILES)
    reader, writer = os.pipe()
    os.close(reader)
    process = project.start("-m", "fmt", "--diff", stdout=writer)
    os.close(writer)
    assert process.communicate()[1] == b""
    assert process.returncode == 141


def test_a_long_run_shows_progress_on_a_terminal_alone(project, monkeypatch):
    project.write({"a.js": "", "b.js": ""})
    monkeypatch.setattr(progress, "PATIENCE", 0)
    assert "1/2 files" not in project.run("fmt").err
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    shown, wiped, *_ = project.run("fmt").err.split("\r")
    assert shown.endswith("] 1/2 files")
    assert wiped == " " * len(shown)


def test_closed_streams(project):
    project.write({"a.js": "a"})
    process = project.start("-m", "fmt", "--check", preexec_fn=lambda: os.closerange(0, 2))
    assert process.communicate()[1] == b"1 file would be reformatted\n"


@pytest.mark.parametrize("count", [scheduling.LARGEST_CHUNK, scheduling.LARGEST_CHUNK + 1, 440])
def test_files_taken_up_during_the_walk_are_reported_once_and_in_order(project, count):
    names = [f"{number // 50:02}/{number:03}.js" for number in range(count)]
    project.write(dict.fromkeys(names, "a( )"))
    assert project.run("fmt", "--list-different").out.split() == names
    assert project.run("fmt").err == f"{count} files reformatted\n"
    assert {project.read(name) for name in names} == {"a();\n"}
