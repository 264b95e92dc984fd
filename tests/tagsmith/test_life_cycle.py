"""The language server's answers to messages that come too early, too late or malformed."""

import json
import re
import subprocess

import pytest

INITIALIZE = {"id": "start", "method": "initialize", "params": {"capabilities": {}}}
SHUTDOWN, EXIT = {"id": "stop", "method": "shutdown"}, {"method": "exit"}
DOCUMENT = {"uri": "untitled:a", "languageId": "css", "version": 1, "text": "a{}"}
OPEN = {"method": "textDocument/didOpen", "params": {"textDocument": DOCUMENT}}
FORMAT = {
    "method": "textDocument/formatting",
    "params": {"textDocument": DOCUMENT, "options": {"tabSize": 2, "insertSpaces": True}},
}


def converse(project, *messages):
    """The exit code, and for each answer its id and its error code."""
    bodies = [
        each if isinstance(each, bytes) else json.dumps({"jsonrpc": "2.0", **each}).encode()
        for each in messages
    ]
    server = project.start("-m", "tagsmith", "lsp", stdin=subprocess.PIPE)
    framed = b"".join(b"Content-Length: %d\r\n\r\n%s" % (len(body), body) for body in bodies)
    out, _ = server.communicate(framed, timeout=120)
    replies = map(json.loads, re.split(rb"(?s)Content-Length: .*?\r\n\r\n", out)[1:])
    answers = [(each["id"], each.get("error", {}).get("code")) for each in replies if "id" in each]
    return server.returncode, answers


def test_every_request_is_answered(project):
    conversation = [
        (FORMAT | {"id": 1}, (1, -32002)),
        (OPEN, None),
        (INITIALIZE | {"params": 3}, ("start", -32602)),
        (INITIALIZE, ("start", None)),
        (INITIALIZE, ("start", -32600)),
        (b"{", (None, -32700)),
        (b"", (None, -32700)),
        (b"[]", (None, -32600)),
        (b'{"id": 2, "method": "shutdown"}', (2, -32600)),
        ({"id": 3, "method": 7}, (3, -32600)),
        ({"id": 4}, (4, -32600)),
        (FORMAT | {"id": 5, "params": {}}, (5, -32602)),
        ({"id": 6, "method": "textDocument/rename", "params": {}}, (6, -32601)),
        (OPEN | {"id": 7}, (7, -32601)),
        (OPEN | {"params": None}, None),
        ({"method": "$/cancelRequest", "params": {"id": 6}}, None),
        (OPEN, None),
        (FORMAT | {"id": 8}, (8, None)),
        (SHUTDOWN, ("stop", None)),
        (FORMAT | {"id": 9}, (9, -32600)),
        (EXIT, None),
    ]
    messages, answers = zip(*conversation, strict=True)
    assert converse(project, *messages) == (0, list(filter(None, answers)))


@pytest.mark.parametrize("messages", [[EXIT], [INITIALIZE, EXIT]])
def test_exit_without_shutdown(project, messages):
    assert converse(project, *messages)[0] == 1
