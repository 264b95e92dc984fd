"""How long an editor waits for the language server to format a file."""

import json
import subprocess
import time
from pathlib import Path
from statistics import median
from typing import Any


def formatting_seconds(command: list[str], path: Path, runs: int) -> float:
    document = {"uri": path.as_uri()}
    opened = document | {"languageId": "typescript", "version": 1, "text": path.read_text()}
    request = {"textDocument": document, "options": {"tabSize": 2, "insertSpaces": True}}
    times = []
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        _ask(server, "initialize", {"capabilities": {}, "processId": None, "rootUri": None})
        _send(server, method="textDocument/didOpen", params={"textDocument": opened})
        for _ in range(runs + 1):
            started = time.perf_counter()
            edits = _ask(server, "textDocument/formatting", request)
            times.append(time.perf_counter() - started)
            if not edits:
                raise SystemExit(f"The language server made no edits to {path}")
        _ask(server, "shutdown", None)
        _send(server, method="exit")
    return median(times[1:])


def _send(server: subprocess.Popen[bytes], **message: object) -> None:
    assert server.stdin
    body = json.dumps({"jsonrpc": "2.0", **message}).encode()
    server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    server.stdin.flush()


def _ask(server: subprocess.Popen[bytes], method: str, params: object) -> Any:
    assert server.stdout
    _send(server, id=method, method=method, params=params)
    while True:
        length = int(server.stdout.readline().partition(b":")[2])
        while server.stdout.readline().strip():
            pass  # other headers
        message = json.loads(server.stdout.read(length))
        if message.get("id") == method:
            return message["result"]
