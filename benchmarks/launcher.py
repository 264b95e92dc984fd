"""Runs a command and prints its exit code, wall time and peak memory.

A process starts out with its parent's peak memory, so the parent has to be this small.
"""

import os
import sys
import time

output_to_errors = [(os.POSIX_SPAWN_DUP2, sys.stderr.fileno(), sys.stdout.fileno())]
started = time.perf_counter()
process = os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ, file_actions=output_to_errors)
_, status, usage = os.wait4(process, 0)
print(os.waitstatus_to_exitcode(status), time.perf_counter() - started, usage.ru_maxrss)
