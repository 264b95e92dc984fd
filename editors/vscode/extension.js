const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

// `python -m tools.generate` writes these from the table of languages.
const { languages, patterns } = require("./languages.json");

let client;

async function start() {
  const command = vscode.workspace.getConfiguration("tagsmith").get("path");
  const documentSelector = [
    ...languages.flatMap((language) => [
      { scheme: "file", language },
      { scheme: "untitled", language },
    ]),
    ...patterns.map((pattern) => ({ scheme: "file", pattern })),
  ];
  const server = { command, args: ["lsp"] };
  client = new LanguageClient("tagsmith", server, { documentSelector });
  await client.start();
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

async function restart() {
  await stop();
  await start();
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand("tagsmith.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("tagsmith.path")) restart();
    }),
  );
  return start();
};

exports.deactivate = stop;
