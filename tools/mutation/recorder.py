"""A pytest plugin that records which conditions each test sees decide something."""

import os
from collections.abc import Generator
from pathlib import Path
from resource import RUSAGE_CHILDREN, RUSAGE_SELF, getrusage

import pytest

from tools.mutation.switches import VARIABLE, Switches
from tools.mutation.workspace import Recording, TestRecord


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption("--recording", type=Path)


def pytest_configure(config: pytest.Config) -> None:
    config.pluginmanager.register(Recorder(config.option.recording))


class Recorder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.recording = Recording.load(path)
        self.switches = Switches(os.environ[VARIABLE])

    def pytest_collection_finish(self) -> None:
        self.recording.at_import |= self.switches.take_decided()

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> Generator[None, object, object]:
        """Record a test, unless it fails: then its failing again would show nothing."""
        failures, start = item.session.testsfailed, _processor_seconds()
        result = yield
        record = TestRecord(_processor_seconds() - start, self.switches.take_decided())
        self.recording.tests[item.nodeid] = record
        if item.session.testsfailed > failures:
            del self.recording.tests[item.nodeid]
        return result

    def pytest_sessionfinish(self) -> None:
        self.recording.save(self.path)


def _processor_seconds() -> float:
    usages = getrusage(RUSAGE_SELF), getrusage(RUSAGE_CHILDREN)
    return sum(usage.ru_utime + usage.ru_stime for usage in usages)
