"""`python -m lint` is `tagsmith lint`."""

import sys

from tagsmith.isolation import leave_working_folder

leave_working_folder()

from tagsmith.cli import run_process  # noqa: E402, since it must not look in that folder

sys.exit(run_process(["lint", *sys.argv[1:]]))
