"""Reads a client's messages, and holds them to the life cycle of LSP 3.17.

pygls calls the handlers. Left to read the messages too, it would serve requests before
`initialize`, and leave a client waiting for the answer to one that is malformed or late.
"""

import asyncio
import json
import re
from typing import Any, BinaryIO

from lsprotocol import types
from lsprotocol.types import ErrorCodes
from pygls.exceptions import JsonRpcException
from pygls.io_ import StdoutWriter
from pygls.lsp.server import LanguageServer

CONTENT_LENGTH = re.compile(rb"content-length: *(\d{1,10})\s*$", re.IGNORECASE)
ORDERLY, ABRUPT = 0, 1  # exit codes


class Session:
    def __init__(self, server: LanguageServer, incoming: BinaryIO, outgoing: BinaryIO) -> None:
        self._protocol = server.protocol
        self._incoming = incoming
        self._writer = StdoutWriter(outgoing)
        self._protocol.set_writer(self._writer)
        self._is_initialized = False
        self._is_shut_down = False
        self._has_exited = False

    async def serve(self) -> int:
        """Answer messages until `exit` or the end of the input, and return the exit code."""
        while not self._has_exited:
            body = await asyncio.to_thread(self._read_body)
            if body is None:
                break
            self._receive(body)
        return ORDERLY if self._is_shut_down else ABRUPT

    def _read_body(self) -> bytes | None:
        """The next message. All before its `Content-Length` is skipped, as after a bad frame."""
        length = None
        while line := self._incoming.readline():
            if header := CONTENT_LENGTH.search(line):
                length = int(header[1])
            elif length is not None and not line.strip():
                body = self._incoming.read(length)
                return body if len(body) == length else None
        return None

    def _receive(self, body: bytes) -> None:
        try:
            message = json.loads(body)
        except (ValueError, RecursionError):
            self._refuse({"id": None}, ErrorCodes.ParseError, "The message is not JSON")
            return
        if not _is_well_formed(message):
            identifier = message.get("id") if isinstance(message, dict) else None
            request = {"id": identifier if _is_identifier(identifier) else None}
            self._refuse(request, ErrorCodes.InvalidRequest, "The message is not JSON-RPC 2.0")
        elif message.get("method") == types.EXIT and "id" not in message:
            self._has_exited = True
        elif "method" in message and (refusal := self._refusal_of(message)):
            self._refuse(message, *refusal)
        else:
            self._dispatch(message)

    def _refusal_of(self, message: dict[str, Any]) -> tuple[ErrorCodes, str] | None:
        method = message["method"]
        if self._is_shut_down:
            return ErrorCodes.InvalidRequest, "The server has been shut down"
        if method == types.INITIALIZE and self._is_initialized:
            return ErrorCodes.InvalidRequest, "The server is initialized already"
        if method != types.INITIALIZE and not self._is_initialized:
            return ErrorCodes.ServerNotInitialized, "Send `initialize` first"
        is_request = self._protocol.get_result_type(method) is not None
        is_served = (
            method in self._protocol.fm.features or method in self._protocol.fm.builtin_features
        )
        if not is_served or is_request != ("id" in message):
            return ErrorCodes.MethodNotFound, f"There is no request `{method}`"
        return None

    def _dispatch(self, message: dict[str, Any]) -> None:
        method = message.get("method")
        if method == types.SHUTDOWN:
            message.pop("params", None)  # some clients send an empty table
        try:
            structured = self._protocol.structure_message(message)
        except JsonRpcException:
            if method:
                self._refuse(message, ErrorCodes.InvalidParams, f"Bad parameters for `{method}`")
            return
        self._protocol.handle_message(structured)
        self._is_initialized |= method == types.INITIALIZE
        self._is_shut_down |= method == types.SHUTDOWN

    def _refuse(self, message: dict[str, Any], code: ErrorCodes, reason: str) -> None:
        """Answer a request with an error. A notification has no `id`, and gets no answer."""
        if "id" in message:
            error = {"code": code.value, "message": reason}
            body = json.dumps({"jsonrpc": "2.0", "id": message["id"], "error": error}).encode()
            self._writer.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))


def _is_well_formed(message: object) -> bool:
    if not isinstance(message, dict) or message.get("jsonrpc") != "2.0":
        return False
    if "method" not in message:
        return "id" in message and ("result" in message or "error" in message)
    return isinstance(message["method"], str) and _is_identifier(message.get("id", 0))


def _is_identifier(value: object) -> bool:
    return type(value) in (int, str)
