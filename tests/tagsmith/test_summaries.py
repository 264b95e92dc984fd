"""What rules learn of other files: in a run, from a pipe, in workers and in an editor."""

import asyncio
import os
import sys
from pathlib import Path

import pytest
import pytest_lsp
from lsprotocol import types
from pytest_lsp import ClientServerConfig, LanguageClient

from lint.project import Project
from lint.project.files import nearest_file
from lint.project.summaries import Summary
from tagsmith.files.disk import Disk
from tagsmith.workers.sharing import SharedDisk

PLUGIN = str(Path(__file__).with_name("summary_plugin.py"))
LINT = ("lint", "--plugin", PLUGIN, "--select", "acme", "--output-format", "concise")
SERVER = ClientServerConfig([sys.executable, "-m", "tagsmith", "lsp", "--plugin", PLUGIN])
IMPORTER = 'import b from "./b.js";\nb();\n'
NAMED, DEFAULT = "export const b = 1;\n", "export default 1;\n"


@Summary
def maker(path, text):
    return os.getpid(), text


@pytest.mark.parametrize(
    ("module", "is_reported"),
    [
        (NAMED, True),
        (NAMED.encode("utf-16"), True),
        (DEFAULT, False),
        ("export const = ;", False),
        (b"export const b = '\xff';", False),
    ],
)
def test_one_file_gets_the_findings_of_a_whole_run(project, module, is_reported):
    project.write({"a.js": IMPORTER, "b.js": module})
    piped = project.run(*LINT, "--stdin-filepath", "a.js", stdin=IMPORTER.encode())
    for outcome in (project.run(*LINT, "."), project.run(*LINT, "a.js"), piped):
        assert ("No default export" in outcome.out) == is_reported


def test_piped_text_stands_for_its_file(project):
    project.write({"other.js": ""})
    outcome = project.run(*LINT, "--stdin-filepath", "b.js", stdin=IMPORTER.encode())
    assert "No default export" in outcome.out


def test_a_summary_is_made_once_and_only_if_asked_for(project, monkeypatch):
    project.write({"a.js": IMPORTER, "b.js": NAMED, "c.js": IMPORTER})
    monkeypatch.setenv("SUMMARY_LOG", str(project.root / "log"))
    assert project.run(*LINT, ".").out.count("No default export") == 2
    assert project.read("log").splitlines() == [str(project.root / "b.js")]


def test_a_source_without_surroundings_knows_no_file(tmp_path):
    (tmp_path / "a.js").write_text("")
    files = Project().files
    assert maker(files, str(tmp_path / "a.js")) is None
    assert files.listing(str(tmp_path)) == {}
    assert nearest_file(files, str(tmp_path), ("a.js",)) is None


def test_what_cannot_be_read_is_unknown(tmp_path):
    (tmp_path / "loop").symlink_to("loop")
    (tmp_path / "folder").mkdir()
    files, paths = Disk(), [str(tmp_path / name) for name in ("loop", "folder", "none", "\0")]
    assert maker.of_each(files, paths) == dict.fromkeys(paths)
    assert [files.listing(path) for path in paths] == [{}] * len(paths)
    assert files.listing(str(tmp_path)) == {"folder": True, "loop": False}


@pytest.mark.skipif(not hasattr(os, "memfd_create"), reason="each worker makes its own")
def test_a_worker_takes_the_summaries_that_another_has_made(project):
    project.write({"a": "A", "b": "B"})
    script = f"""
import os, sys
sys.path.append({str(Path(__file__).parent)!r})
from {Path(__file__).stem} import SharedDisk, maker
files = SharedDisk()
for names in ("a", "ab"):
    if not os.fork():
        made = maker.of_each(files, map(os.path.abspath, names)).values()
        print([(process == os.getpid(), text) for process, text in made], flush=True)
        os._exit(0)
    os.wait()
"""
    out, err = project.start("-c", script).communicate()
    assert (out.decode().splitlines(), err) == (
        ["[(True, b'A')]", "[(False, b'A'), (True, b'B')]"],
        b"",
    )
    assert maker(SharedDisk(), str(project.root / "a")) == (os.getpid(), b"A")


@pytest_lsp.fixture(config=SERVER)
async def client(lsp_client: LanguageClient):
    await lsp_client.initialize_session(types.InitializeParams(types.ClientCapabilities()))
    yield
    await lsp_client.shutdown_session()


@pytest.mark.asyncio
async def test_an_editor_follows_the_files_that_a_document_asked_about(client, tmp_path):
    importer, module = (tmp_path / "a.js").as_uri(), tmp_path / "b.js"

    def open_document(uri, text):
        item = types.TextDocumentItem(uri, "javascript", 1, text)
        client.text_document_did_open(types.DidOpenTextDocumentParams(item))

    async def wait_for(*messages):
        async with asyncio.timeout(60):
            while tuple(each.message for each in client.diagnostics.get(importer, ())) != messages:
                await asyncio.sleep(0.02)

    open_document(importer, IMPORTER)
    await wait_for("No such module")
    module.write_text(NAMED)
    await wait_for("No default export")
    open_document(module.as_uri(), DEFAULT)
    await wait_for()
    closed = types.TextDocumentIdentifier(module.as_uri())
    client.text_document_did_close(types.DidCloseTextDocumentParams(closed))
    await wait_for("No default export")
    module.write_text(DEFAULT)
    await wait_for()
