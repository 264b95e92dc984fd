"""How long an editor waits for the language server's answers about a file."""

import json
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Any

Server = subprocess.Popen[bytes]


def waiting_times(command: list[str], path: Path, runs: int) -> dict[str, float]:
    """The median seconds for each kind of work. The server keeps no result between requests."""
    document = {"textDocument": {"uri": path.as_uri()}}
    contents = {"languageId": "typescript", "version": 1, "text": path.read_text()}
    opened = {"textDocument": document["textDocument"] | contents}
    formatting = document | {"options": {"tabSize": 2, "insertSpaces": True}}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        _ask(server, "initialize", {"capabilities": {}, "processId": None, "rootUri": None})
        works: dict[str, Callable[[], object]] = {
            "diagnostics for": lambda: _open(server, opened),
            "semantic tokens for": lambda: _ask(
                server, "textDocument/semanticTokens/full", document
            ),
            "formatting": lambda: _ask(server, "textDocument/formatting", formatting),
        }
        times = {name: _median_seconds(name, work, runs) for name, work in works.items()}
        _ask(server, "shutdown", None)
        _send(server, method="exit")
    return times


def _median_seconds(name: str, work: Callable[[], object], runs: int) -> float:
    """The first run, which loads the libraries, does not count."""
    times = []
    for _ in range(runs + 1):
        started = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - started)
        if not answer:
            raise SystemExit(f"The language server gave an empty answer: {name} the file")
    return median(times[1:])


def _open(server: Server, params: object) -> Any:
    """Wait for the diagnostics. After a change, the server first waits for the typing to pause."""
    _send(server, method="textDocument/didOpen", params=params)
    return _receive(server, "method", "textDocument/publishDiagnostics")


def _ask(server: Server, method: str, params: object) -> Any:
    _send(server, id=method, method=method, params=params)
    return _receive(server, "id", method)["result"]


def _send(server: Server, **message: object) -> None:
    assert server.stdin
    body = json.dumps({"jsonrpc": "2.0", **message}).encode()
    server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    server.stdin.flush()


def _receive(server: Server, key: str, value: str) -> Any:
    """The next message that has a value under a key."""
    assert server.stdout
    while True:
        length = int(server.stdout.readline().partition(b":")[2])
        while server.stdout.readline().strip():
            pass  # other headers
        message = json.loads(server.stdout.read(length))
        if message.get(key) == value:
            return message
