"""`python -m tagsmith`."""

import sys

from tagsmith.cli import run_process

sys.exit(run_process())
