"""Runs Cython on a staged library, and points its errors and its C at the real sources."""

import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

from tools.lowering.lines import Line

DIRECTIVES = {
    "annotation_typing": False,
    "auto_pickle": False,
    "binding": False,
    "boundscheck": False,
    "c_string_encoding": "utf8",
    "cdivision": True,
    "emit_code_comments": False,
    "infer_types": True,
    "language_level": 3,
    "wraparound": False,
}
MESSAGE = re.compile(r"^(?:warning: )?(\S+\.p(?:yx|xd)):(\d+):\d+: (.*)", re.M)
FUNCTION_DECLARATION = re.compile(r"cdef [^(]*?(\w+)\(.*\) noexcept nogil")
LINE_DIRECTIVE = re.compile(r'^#line (\d+) "(.*)"$', re.M)


class TranslationError(Exception):
    """Cython refused a library. Each line of the message names a source file and a line."""


def staged_path(file: str) -> str:
    """The path of a staged file: `fmt.js._compiled.pyx` is `fmt/js/_compiled.pyx`."""
    module, _, suffix = file.rpartition(".")
    return f"{module.replace('.', '/')}.{suffix}"


class Stage:
    """The folder that Cython works in."""

    def __init__(self, folder: Path, files: dict[str, list[Line]]) -> None:
        self.folder = folder
        self._files = {staged_path(name): lines for name, lines in files.items()}
        for name, lines in self._files.items():
            path = folder / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text("".join(f"{line.text}\n" for line in lines), encoding="utf-8")
            for package in Path(name).parents[:-1]:
                (folder / package / "__init__.py").touch()

    def inputs_of(self, library: str) -> list[Line]:
        """The lines that decide what a library is. A function that it never calls does not."""
        names = [staged_path(f"{library}.{suffix}") for suffix in ("pyx", "pxd")]
        for name in names:
            for line in self._files[name]:
                found = re.match(r"from (\S+) cimport", line.text)
                header = staged_path(f"{found[1]}.pxd") if found else None
                if header in self._files and header not in names:
                    names.append(header)
        lines = [line for name in names for line in self._files[name]]
        uses = Counter(re.findall(r"\w+", "\n".join(line.text for line in lines)))
        declared = (FUNCTION_DECLARATION.fullmatch(line.text) for line in lines)
        pairs = zip(lines, declared, strict=True)
        return [line for line, function in pairs if not function or uses[function[1]] > 1]

    def translate(self, library: str) -> Path:
        source = staged_path(f"{library}.pyx")
        directives = ",".join(f"{name}={value}" for name, value in DIRECTIVES.items())
        command = [
            sys.executable,
            "-P",
            "-m",
            "cython",
            "--line-directives",
            "-I.",
            "-X",
            directives,
        ]
        done = subprocess.run([*command, source], cwd=self.folder, capture_output=True, text=True)
        messages = dict.fromkeys(
            "{}:{}: {}".format(*self._origin(path, int(number)), text)
            for path, number, text in MESSAGE.findall(done.stderr)
        )
        if done.returncode:
            raise TranslationError("\n".join(messages) or done.stderr)
        sys.stderr.writelines(f"{message}\n" for message in messages)
        target = (self.folder / source).with_suffix(".c")
        code = LINE_DIRECTIVE.sub(self._redirect, target.read_text(encoding="utf-8"))
        target.write_text(code, encoding="utf-8")
        return target

    def _redirect(self, directive: re.Match[str]) -> str:
        path, number = self._origin(directive[2], int(directive[1]))
        return f'#line {number} "{path}"'

    def _origin(self, path: str, number: int) -> tuple[str, int]:
        name = path.replace("\\", "/").removeprefix(f"{self.folder.as_posix()}/").removeprefix("./")
        lines = self._files.get(name, [])
        if 0 < number <= len(lines) and lines[number - 1].path:
            return lines[number - 1].path, lines[number - 1].number
        return path, number
