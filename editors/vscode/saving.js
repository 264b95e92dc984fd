// Formatting and fixes. These providers wait for the server, so the first save of a session works.
const vscode = require("vscode");
const { SELECTOR } = require("./servers");

const FIX_ALL = vscode.CodeActionKind.SourceFixAll.append("tagsmith");
const ORGANIZE_IMPORTS =
  vscode.CodeActionKind.SourceOrganizeImports.append("tagsmith");

function registerProviders(servers) {
  const { languages } = vscode;
  return [
    languages.registerDocumentFormattingEditProvider(SELECTOR, {
      provideDocumentFormattingEdits: async (document, options) =>
        withLineEnding(
          await format(servers, "textDocument/formatting", document, options),
        ),
    }),
    languages.registerDocumentRangeFormattingEditProvider(SELECTOR, {
      provideDocumentRangeFormattingEdits: (document, range, options) =>
        format(
          servers,
          "textDocument/rangeFormatting",
          document,
          options,
          range,
        ),
    }),
    languages.registerCodeActionsProvider(
      SELECTOR,
      {
        provideCodeActions: (document, range, { only }, token) =>
          actions(servers, document, range, only, token),
      },
      {
        providedCodeActionKinds: [
          vscode.CodeActionKind.QuickFix,
          FIX_ALL,
          ORGANIZE_IMPORTS,
        ],
      },
    ),
  ];
}

/** Makes all the fixes in a document. Returns whether there were any. */
async function fixAll(servers, document) {
  const [action] = await actions(
    servers,
    document,
    new vscode.Range(0, 0, 0, 0),
    FIX_ALL,
  );
  return Boolean(action) && vscode.workspace.applyEdit(action.edit);
}

async function format(
  servers,
  method,
  document,
  { tabSize, insertSpaces },
  range,
) {
  const client = await servers.clientFor(document);
  if (!client) return [];
  const params = {
    ...placeOf(client, document, range),
    options: { tabSize, insertSpaces },
  };
  return client.protocol2CodeConverter.asTextEdits(
    await client.sendRequest(method, params),
  );
}

async function actions(servers, document, range, only, token) {
  const client = await servers.clientFor(document);
  if (!client || token?.isCancellationRequested) return [];
  const context = { diagnostics: [], only: only && [only.value] };
  const params = { ...placeOf(client, document, range), context };
  const found = await client.sendRequest("textDocument/codeAction", params);
  return client.protocol2CodeConverter.asCodeActionResult(found);
}

function placeOf(client, document, range) {
  const converter = client.code2ProtocolConverter;
  return {
    textDocument: converter.asTextDocumentIdentifier(document),
    range: converter.asRange(range),
  };
}

/** VS Code gives new line breaks the document's ending, so a change of that takes its own edit. */
function withLineEnding(edits) {
  const text = edits.find((edit) => edit.newText.includes("\n"))?.newText;
  if (!text) return edits;
  const ending = text.includes("\r\n")
    ? vscode.EndOfLine.CRLF
    : vscode.EndOfLine.LF;
  return [...edits, vscode.TextEdit.setEndOfLine(ending)];
}

module.exports = { fixAll, registerProviders };
