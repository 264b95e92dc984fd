const vscode = require("vscode");
const { forget, giveWay } = require("./modes");
const { fixAll, registerProviders } = require("./saving");
const { Servers } = require("./servers");
const { Status } = require("./status");

let servers;

exports.activate = (context) => {
  const { commands, languages, window, workspace } = vscode;
  const output = window.createOutputChannel("tagsmith", { log: true });
  const status = new Status();
  const showStatus = () => status.update(servers);
  servers = new Servers(output, (document) => {
    if (servers.stateFor(document) === "missing") status.adviseInstalling();
    showStatus();
  });

  const takeUp = (document) =>
    Promise.all([giveWay(document), servers.clientFor(document)]);
  const takeUpAll = () => Promise.all(workspace.textDocuments.map(takeUp));
  const restart = async () => {
    await servers.stop();
    status.reset();
    await takeUpAll();
  };
  const fixActiveDocument = async () => {
    const document = window.activeTextEditor?.document;
    if (document && !(await fixAll(servers, document))) {
      window.setStatusBarMessage("tagsmith has nothing to fix here", 3000);
    }
  };

  context.subscriptions.push(
    output,
    status,
    ...registerProviders(servers),
    commands.registerCommand("tagsmith.fixAll", fixActiveDocument),
    commands.registerCommand("tagsmith.restart", restart),
    commands.registerCommand("tagsmith.showOutput", () => output.show()),
    workspace.onDidOpenTextDocument(takeUp),
    workspace.onDidCloseTextDocument(forget),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("tagsmith") && restart(),
    ),
    vscode.extensions.onDidChange(takeUpAll),
    window.onDidChangeActiveTextEditor(showStatus),
    languages.onDidChangeDiagnostics(showStatus),
  );
  takeUpAll();
};

exports.deactivate = () => servers?.stop();
