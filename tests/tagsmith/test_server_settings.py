"""The language server's flags, and how it follows a project's settings as the command line does."""

import json
import queue
import subprocess
import threading
from pathlib import Path

import pytest

PLUGIN = str(Path(__file__).with_name("renaming_plugin.py"))
START = {"line": 0, "character": 0}
PUBLISH = "textDocument/publishDiagnostics"


class Client:
    """An editor that has the folder `app` open, and watches no files."""

    def __init__(self, project, flags):
        self.root = project.root
        self.messages = []
        self._server = project.start("-m", "tagsmith", "lsp", *flags, stdin=subprocess.PIPE)
        self._incoming = queue.Queue()
        self._published = {}
        threading.Thread(target=self._read, daemon=True).start()
        self._request("initialize", {"capabilities": {}, "rootUri": self.uri("app")})

    def uri(self, name):
        return (self.root / name).as_uri()

    def open(self, name, text, language="plaintext"):
        """Returns the codes of the diagnostics."""
        document = {"uri": self.uri(name), "languageId": language, "version": 1, "text": text}
        self._send(method="textDocument/didOpen", params={"textDocument": document})
        self.ask("foldingRange", name)  # by its answer, all has been published
        return self.codes(name)

    def ask(self, method, name, **params):
        document = {"textDocument": {"uri": self.uri(name)}}
        return self._request(f"textDocument/{method}", document | params)

    def new_texts(self, name):
        edits = self.ask("formatting", name, options={"tabSize": 2, "insertSpaces": True})
        return [edit["newText"] for edit in edits]

    def diagnostics(self, name):
        return self._published.get(self.uri(name), [])

    def codes(self, name):
        return [each["code"] for each in self.diagnostics(name)]

    def wait_for(self, name, codes):
        while self.codes(name) != codes:
            self._receive()

    def stop(self):
        self._server.kill()
        self._server.wait()

    def _request(self, method, params):
        self._send(id=method, method=method, params=params)
        while (message := self._receive()).get("id") != method:
            pass
        return message["result"]

    def _send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self._server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self._server.stdin.flush()

    def _receive(self):
        message = self._incoming.get(timeout=60)
        if message.get("method") == PUBLISH:
            self._published[message["params"]["uri"]] = message["params"]["diagnostics"]
        elif message.get("method") == "window/showMessage":
            self.messages.append(message["params"]["message"])
        return message

    def _read(self):
        output = self._server.stdout
        while header := output.readline():
            while output.readline().strip():
                pass
            self._incoming.put(json.loads(output.read(int(header.partition(b":")[2]))))


@pytest.fixture
def start(project):
    clients = []

    def start(*flags):
        clients.append(Client(project, flags))
        return clients[-1]

    yield start
    for client in clients:
        client.stop()


def test_suppressed_errors_stay_hidden_until_there_are_more(project, start):
    counts = {f"app/{name}.js": {"no-debugger": {"count": 1}} for name in "ab"}
    project.write({"eslint-suppressions.json": json.dumps(counts)})
    client = start()
    assert client.open("app/a.js", "debugger") == []
    assert client.ask("hover", "app/a.js", position=START) is None
    assert client.open("app/b.js", "debugger; debugger") == ["no-debugger"] * 2
    project.write({"eslint-suppressions.json": "{"})
    client.wait_for("eslint-suppressions.json", ["settings"])
    client.wait_for("app/a.js", ["no-debugger"])


def test_a_bad_setting_of_one_rule_leaves_the_others_on(project, start):
    settings = '[rules]\n"acme/no-old" = "error"\nno-empty = ["error", { loud = 1 }]\neqeqeq = 2'
    project.write({"app/tagsmith.toml": settings})
    client = start()
    assert client.open("app/a.js", "old(a == b)") == ["eqeqeq"]
    markers = client.diagnostics("app/tagsmith.toml")
    assert [each["range"]["start"]["line"] for each in markers] == [1, 2]
    assert "--plugin" in markers[0]["message"]


def test_a_plugin_that_fails_costs_only_its_own_rules(start):
    client = start("--plugin", "absent.py", "--plugin", PLUGIN)
    assert client.open("app/a.js", "old(); debugger") == ["acme/no-old", "no-debugger"]
    assert client.messages[0].startswith("absent.py: Cannot load the plugin")


def test_settings_above_the_folder_are_watched_and_marked(project, start):
    client = start()
    assert client.open("app/a.js", "debugger") == ["no-debugger"]
    project.write({"tagsmith.toml": "\n[rules"})
    client.wait_for("tagsmith.toml", ["settings"])
    assert client.diagnostics("tagsmith.toml")[0]["range"]["start"]["line"] == 1
    assert client.codes("app/a.js") == ["not-checked"]
    assert client.ask("semanticTokens/full", "app/a.js")["data"]
    project.write({"tagsmith.toml": "rules.no-debugger = 'off'"})
    client.wait_for("tagsmith.toml", [])
    assert client.codes("app/a.js") == []


def test_broken_style_settings_are_marked_beside_their_own_findings(project, start):
    text = '{"semi": }'
    project.write({"app/.prettierrc.json": text})
    client = start()
    assert client.open("app/a.js", "debugger") == ["no-debugger"]
    assert client.codes("app/.prettierrc.json") == ["settings"]
    *own, marker = client.open("app/.prettierrc.json", text)
    assert own and marker == "settings"


@pytest.mark.parametrize("flags, is_fixed", [((), False), (("--unsafe-fixes",), True)])
def test_fixing_all_makes_unsafe_fixes_only_if_asked(project, start, flags, is_fixed):
    project.write({"tagsmith.toml": "rules.eqeqeq = 'error'"})
    client = start(*flags)
    client.open("app/a.js", "f(a == b);\n")
    context = {"diagnostics": [], "only": ["source.fixAll"]}
    place = {"start": START, "end": START}
    assert bool(client.ask("codeAction", "app/a.js", range=place, context=context)) == is_fixed


def test_formatting_can_make_the_fixes_first_also_in_a_guest(start):
    client = start("--fix", "--plugin", PLUGIN)
    assert client.open("app/a.html", "<script>\n  old();\n</script>\n") == ["acme/no-old"]
    assert client.new_texts("app/a.html") == ["young"]


def test_hover_shows_the_rule_of_a_finding(start):
    client = start()
    client.open("app/a.js", "debugger;\nf();")
    hover = client.ask("hover", "app/a.js", position=START)
    assert hover["contents"]["value"].startswith("### no-debugger\n")
    assert client.ask("hover", "app/a.js", position={"line": 1, "character": 0}) is None


def test_the_editors_language_counts_where_the_name_says_nothing(start):
    client = start()
    for name, language, text, expected in [
        ("a.tmpl", "javascript", "f()\n", [";"]),
        ("a.txt", "tagsmith-domex", "a> b\n", [" "]),
        ("a.css", "javascript", "a {\n}\n", []),
        ("b.txt", "plaintext", "f( )", []),
        ("a.jsp", "html", "<p  >", []),
        (".eslintrc", "jsonc", '{\n  // a\n  "b": 1\n}\n', []),
    ]:
        client.open(name, text, language)
        assert client.new_texts(name) == expected, name


def test_the_structure_of_a_page_arrives_by_the_protocol(start):
    client = start()
    client.open("a.page", "<p>\n{!a}\n</p>")
    assert len(client.ask("semanticTokens/full", "a.page")["data"]) == 5 * 5
    assert [each["name"] for each in client.ask("documentSymbol", "a.page")] == ["p"]
    assert client.ask("foldingRange", "a.page") == [{"startLine": 0, "endLine": 1}]
    linked = client.ask("linkedEditingRange", "a.page", position={"line": 0, "character": 1})
    assert [each["start"]["line"] for each in linked["ranges"]] == [0, 2]
