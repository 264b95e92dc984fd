import pytest

from fastlex.parsing import parse
from lint import Context
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules


@pytest.fixture
def linter_for():
    def make(*names, extra=()):
        return Linter(choose([*built_in_rules(), *extra], select=names))

    return make


@pytest.fixture
def context_of():
    return lambda source, dialect="js": Context(parse(source.encode(), dialect))
