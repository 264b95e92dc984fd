// Runs one language server for each workspace folder, and one for the documents outside them all.
const vscode = require("vscode");
const { LanguageClient, State } = require("vscode-languageclient/node");
const { isOwnMode } = require("./modes");
const { serverCommand } = require("./program");

// `python -m tools.generate` writes these from the table of languages.
const { languages, patterns } = require("./languages.json");

const SELECTOR = [
  ...languages.flatMap((language) => [
    { scheme: "file", language },
    { scheme: "untitled", language },
  ]),
  ...patterns.map((pattern) => ({ scheme: "file", pattern })),
];
// saving.js provides these, once for all servers.
const SHARED_FEATURES = [
  "textDocument/formatting",
  "textDocument/rangeFormatting",
  "textDocument/codeAction",
];
// In any mode but ours, these are left to VS Code or to the extension that the mode belongs to.
const MODE_FEATURES = [
  "provideDocumentSemanticTokens",
  "provideDocumentSymbols",
  "provideFoldingRanges",
];

class Client extends LanguageClient {
  registerFeature(feature) {
    if (!SHARED_FEATURES.includes(feature.registrationType?.method)) {
      super.registerFeature(feature);
    }
  }
}

/** A server starts when the first document needs it. `onChange` is called when any state changes. */
class Servers {
  #running = new Map(); // by the URI of the folder: a client, and the promise of its start
  #output;
  #onChange;

  constructor(output, onChange) {
    this.#output = output;
    this.#onChange = onChange;
  }

  /** The running client for a document. Undefined if it is not ours, or tagsmith is off or fails. */
  async clientFor(document) {
    if (!vscode.languages.match(SELECTOR, document)) return undefined;
    const folder = folderOf(document.uri);
    if (!this.#running.has(keyOf(folder))) this.#start(folder, document);
    const server = this.#running.get(keyOf(folder));
    await server?.started;
    return server?.client.isRunning() ? server.client : undefined;
  }

  /** One of "off", "missing", "starting", "running" and "failed". */
  stateFor(document) {
    const folder = folderOf(document.uri);
    if (!settingsOf(folder).enable) return "off";
    const client = this.#running.get(keyOf(folder))?.client;
    if (!client) return commandFor(folder) ? "starting" : "missing";
    if (client.state === State.Starting) return "starting";
    return client.isRunning() ? "running" : "failed";
  }

  async stop() {
    const servers = [...this.#running.values()];
    this.#running.clear();
    await Promise.allSettled(
      servers.map(({ client, started }) =>
        started.then(() => client.dispose()),
      ),
    );
  }

  #start(folder, document) {
    const command = settingsOf(folder).enable && commandFor(folder);
    if (command) {
      this.#output.info(
        `Starting ${[command.command, ...command.args].join(" ")}`,
      );
      const client = new Client("tagsmith", command, {
        documentSelector: SELECTOR,
        workspaceFolder: folder,
        outputChannel: this.#output,
        middleware: middlewareFor(folder),
      });
      client.onDidChangeState(() => this.#onChange(document));
      const started = client
        .start()
        .catch((error) => this.#output.error(error));
      this.#running.set(keyOf(folder), { client, started });
    }
    this.#onChange(document);
  }
}

/** Keeps a server to the documents of its own folder. A selector cannot, since folders may nest. */
function middlewareFor(folder) {
  const isOwn = (uri) => keyOf(folderOf(uri)) === keyOf(folder);
  const ownOnly = async (next, params) => {
    const uri = params?.textDocument?.uri;
    return !uri || isOwn(vscode.Uri.parse(uri)) ? next() : null;
  };
  const ownModesOnly = (document, ...rest) => {
    const next = rest.pop();
    return isOwnMode(document.languageId) ? next(document, ...rest) : null;
  };
  return {
    sendRequest: (type, params, token, next) =>
      ownOnly(() => next(type, params, token), params),
    sendNotification: (type, next, params) =>
      ownOnly(() => next(type, params), params),
    // The client sends changes later, past `sendNotification`.
    didChange: async (change, next) =>
      isOwn(change.document.uri) && next(change),
    ...Object.fromEntries(MODE_FEATURES.map((name) => [name, ownModesOnly])),
  };
}

/** A document that has never been saved belongs to the first folder. */
function folderOf(uri) {
  const { workspace } = vscode;
  return uri.scheme === "untitled"
    ? workspace.workspaceFolders?.[0]
    : workspace.getWorkspaceFolder(uri);
}

function keyOf(folder) {
  return folder?.uri.toString() ?? "";
}

function settingsOf(folder) {
  return vscode.workspace.getConfiguration("tagsmith", folder?.uri ?? null);
}

/** A file outside all folders is served by the first folder's program. */
function commandFor(folder) {
  const home = folder ?? vscode.workspace.workspaceFolders?.[0];
  return serverCommand(
    settingsOf(folder),
    home?.uri.fsPath,
    vscode.workspace.isTrusted,
  );
}

module.exports = { SELECTOR, Servers };
