"""The switches, in a file that the tests and every process that they start map into memory.

It holds the number of the condition that is switched off, and then a digit for each condition:
`1` once it has decided something. Without `TAGSMITH_SWITCHES`, nothing is off or recorded.
"""

import mmap
import os
import sys

VARIABLE = "TAGSMITH_SWITCHES"
NUMBER_SIZE = 4
NONE = -1
UNDECIDED, DECIDED = b"01"

# The same as `is_switched_off` below, for compiled code.
HEADER = f'''
cdef extern from *:
    """
    #include <fcntl.h>
    #include <stdlib.h>
    #include <sys/mman.h>
    #include <unistd.h>
    static char* switches;
    __attribute__((constructor)) static void map_switches(void) {{
        if (!getenv("{VARIABLE}")) return;
        int file = open(getenv("{VARIABLE}"), O_RDWR);
        switches = mmap(0, lseek(file, 0, SEEK_END), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
        close(file);
    }}
    #define IS_OFF(n) (switches && (switches[{NUMBER_SIZE} + n] = {DECIDED}, *(int*)switches == n))
    """
    bint is_switched_off "IS_OFF" (int number) noexcept nogil
'''
STUB = "def is_switched_off(number: int) -> bool: ...\n"


class Switches:
    def __init__(self, path: str) -> None:
        with open(path, "r+b") as file:
            memory = memoryview(mmap.mmap(file.fileno(), 0))
        self._off = memory[:NUMBER_SIZE].cast("i")
        self._digits = memory[NUMBER_SIZE:]

    def is_switched_off(self, number: int) -> bool:
        self._digits[number] = DECIDED
        return self._off[0] == number

    def switch_off(self, number: int) -> None:
        self._off[0] = number

    def take_decided(self) -> int:
        """A bit for each condition that has decided something since the last call."""
        decided = int(self._digits.tobytes()[::-1], 2)
        self._digits[:] = bytes([UNDECIDED]) * len(self._digits)
        return decided


def initial_content(count: int, off: int = NONE) -> bytes:
    return off.to_bytes(NUMBER_SIZE, sys.byteorder, signed=True) + bytes([UNDECIDED]) * count


_path = os.environ.get(VARIABLE)
is_switched_off = Switches(_path).is_switched_off if _path else lambda number: False
