"""No test runs against libraries that were made from other sources: they are rebuilt first."""

import subprocess
import sys

import pytest

from tools.building.manifest import built_fingerprint
from tools.building.sources import ROOT, fingerprint, read_sources

if built_fingerprint(ROOT) != fingerprint(read_sources(ROOT)):
    built = subprocess.run([sys.executable, "-m", "tools.build"], cwd=ROOT, stderr=subprocess.PIPE)
    if built.returncode:
        raise pytest.UsageError(f"The libraries are out of date.\n{built.stderr.decode()}")
