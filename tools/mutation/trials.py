"""A pytest plugin that switches off some conditions in turn, and runs the tests that might notice.

The tests are collected once. Each trial then runs in a fork, which may crash or hang.
"""

import gc
import json
import mmap
import os
import resource
import signal
from contextlib import suppress
from itertools import zip_longest
from pathlib import Path
from typing import NoReturn

import pytest

from tools.mutation.switches import NONE, VARIABLE, Switches
from tools.mutation.workspace import Recording

# A test hangs if it takes this many times its recorded processor time, plus the seconds to spare.
SLOWDOWN = 5
SPARE_SECONDS = 2
WAITING_SECONDS = 120  # by the clock, for a test that waits without working
MEMORY_LIMIT = 4 << 30
INDEX_SIZE = 4


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption("--recording", type=Path)
    parser.addoption("--conditions", type=json.loads)
    parser.addoption("--seconds", type=float)
    parser.addoption("--verdicts", type=Path)


def pytest_runtestloop(session: pytest.Session) -> bool:
    """Append a line to the verdicts for each condition: its number, and the test that noticed."""
    options, trials = session.config.option, Trials(session)
    if session.testsfailed:
        raise session.Interrupted("The tests could not be collected")
    gc.freeze()  # or else each fork copies all memory when it first collects garbage
    for number in options.conditions:
        names = trials.affordable(trials.recording.tests_for(number), options.seconds)
        noticed_by = trials.first_to_notice(number, names)
        with options.verdicts.open("a") as verdicts:
            print(json.dumps([number, noticed_by, len(names)]), file=verdicts)
    return True


@pytest.hookimpl(tryfirst=True)
def pytest_report_teststatus() -> tuple[str, str, str]:
    """Print no dot for a test."""
    return "", "", ""


def pytest_runtest_makereport(call: pytest.CallInfo[None]) -> None:
    """End a trial at its first failure."""
    if call.excinfo and not call.excinfo.errisinstance(pytest.skip.Exception):
        os._exit(1)


class Trials:
    def __init__(self, session: pytest.Session) -> None:
        self.recording = Recording.load(session.config.option.recording)
        self._items = {item.nodeid: item for item in session.items}
        self._switches = Switches(os.environ[VARIABLE])
        self._running = memoryview(mmap.mmap(-1, INDEX_SIZE)).cast("i")  # shared with the forks
        self._passes_alone: dict[str, bool] = {}

    def affordable(self, names: list[str], seconds: float) -> list[str]:
        """The first of these tests, as far as their recorded times add up to `seconds`."""
        chosen = []
        for name in filter(self._items.__contains__, names):
            if seconds < 0:
                break
            chosen.append(name)
            seconds -= self.recording.tests[name].seconds
        return chosen

    def first_to_notice(self, number: int, names: list[str]) -> str | None:
        """The first test that fails with a condition switched off, and passes with it on."""
        while names and (name := self._first_failure(number, names)):
            if self.recording.at_import >> number & 1:
                return name  # the switch may have been off since then, so there is no telling
            if name not in self._passes_alone:
                self._passes_alone[name] = not self._first_failure(NONE, [name])
            if self._passes_alone[name]:
                return name
            names = names[names.index(name) + 1 :]
        return None

    def _first_failure(self, number: int, names: list[str]) -> str | None:
        self._switches.switch_off(number)
        self._running[0] = 0
        child = os.fork()
        if not child:
            self._run_and_exit(names)
        try:
            status = os.waitpid(child, 0)[1]
        finally:
            with suppress(ProcessLookupError):
                os.killpg(child, signal.SIGKILL)  # whatever the tests left running
        return names[self._running[0]] if status else None

    def _run_and_exit(self, names: list[str]) -> NoReturn:
        status = 1
        try:
            os.setpgid(0, 0)
            _set_soft_limit(resource.RLIMIT_AS, MEMORY_LIMIT)
            _set_soft_limit(resource.RLIMIT_CORE, 0)
            items = [self._items[name] for name in names]
            for self._running[0], (item, following) in enumerate(zip_longest(items, items[1:])):
                seconds = SLOWDOWN * self.recording.tests[item.nodeid].seconds + SPARE_SECONDS
                signal.setitimer(signal.ITIMER_PROF, seconds)  # either signal ends the process
                signal.setitimer(signal.ITIMER_REAL, seconds + WAITING_SECONDS)
                item.ihook.pytest_runtest_protocol(item=item, nextitem=following)
            status = 0
        finally:
            os._exit(status)


def _set_soft_limit(kind: int, limit: int) -> None:
    resource.setrlimit(kind, (limit, resource.getrlimit(kind)[1]))
