"""`python -m lint` is `tagsmith lint`."""

import sys

from tagsmith.cli import main

sys.exit(main(["lint", *sys.argv[1:]]))
