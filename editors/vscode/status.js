// The item in the status bar, which says whether tagsmith is at work on the active document.
const vscode = require("vscode");
const { SELECTOR } = require("./servers");

const SETTINGS_CODE = "settings"; // the server's code for a mistake in a settings file
const INSTALLING =
  "Install it with `pipx install .` or `uv tool install .` in a clone of tagsmith, " +
  "or into the project's .venv, or set `tagsmith.path`.";
const UNTRUSTED =
  " A project's own install is used only in a trusted workspace.";
const OPEN_SETTINGS = {
  command: "workbench.action.openSettings",
  arguments: ["tagsmith."],
};
const SHOW_OUTPUT = { command: "tagsmith.showOutput" };

class Status {
  #item = vscode.window.createStatusBarItem(
    "status",
    vscode.StatusBarAlignment.Right,
  );
  #hasAdvised = false;

  constructor() {
    this.#item.name = "tagsmith";
  }

  update(servers) {
    const document = vscode.window.activeTextEditor?.document;
    if (!document || !vscode.languages.match(SELECTOR, document))
      return this.#item.hide();
    const { text, tooltip, action, isError } = lookOf(
      servers.stateFor(document),
      document,
    );
    this.#item.text = text;
    this.#item.tooltip = tooltip;
    this.#item.command = { title: tooltip, ...action };
    this.#item.backgroundColor =
      isError && new vscode.ThemeColor("statusBarItem.errorBackground");
    this.#item.show();
  }

  /** Says how to install tagsmith, once until `reset`. */
  async adviseInstalling() {
    if (this.#hasAdvised) return;
    this.#hasAdvised = true;
    if (await vscode.window.showWarningMessage(whyMissing(), "Open Settings")) {
      await vscode.commands.executeCommand(
        OPEN_SETTINGS.command,
        ...OPEN_SETTINGS.arguments,
      );
    }
  }

  reset() {
    this.#hasAdvised = false;
  }

  dispose() {
    this.#item.dispose();
  }
}

function lookOf(state, document) {
  switch (state) {
    case "off":
      return {
        text: "$(circle-slash) tagsmith",
        tooltip: "`tagsmith.enable` is off",
        action: OPEN_SETTINGS,
      };
    case "missing":
      return failure("not found", whyMissing(), OPEN_SETTINGS);
    case "failed":
      return failure(
        "stopped",
        "The server has stopped. Its output says why.",
        SHOW_OUTPUT,
      );
    case "starting":
      return {
        text: "$(loading~spin) tagsmith",
        tooltip: "The server is starting",
        action: SHOW_OUTPUT,
      };
    default:
      return (
        brokenSettings(document) ?? {
          text: "$(check) tagsmith",
          tooltip: "The server is running",
          action: SHOW_OUTPUT,
        }
      );
  }
}

/** The first mistake in a settings file, unless that file is another workspace folder's own. */
function brokenSettings(document) {
  for (const [uri, diagnostics] of vscode.languages.getDiagnostics()) {
    const mistake = diagnostics.find(
      ({ source, code }) => source === "tagsmith" && code === SETTINGS_CODE,
    );
    const folder = mistake && vscode.workspace.getWorkspaceFolder(uri);
    if (
      mistake &&
      (!folder || document.uri.path.startsWith(`${folder.uri.path}/`))
    ) {
      const open = {
        command: "vscode.open",
        arguments: [uri, { selection: mistake.range }],
      };
      return failure(
        "broken settings",
        `${uri.fsPath}: ${mistake.message}`,
        open,
      );
    }
  }
  return undefined;
}

function failure(summary, tooltip, action) {
  return {
    text: `$(error) tagsmith: ${summary}`,
    tooltip,
    action,
    isError: true,
  };
}

function whyMissing() {
  return `tagsmith was not found. ${INSTALLING}${vscode.workspace.isTrusted ? "" : UNTRUSTED}`;
}

module.exports = { Status };
