const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const LANGUAGES = [
  "javascript",
  "javascriptreact",
  "typescript",
  "typescriptreact",
  "css",
];

// VS Code has no language of its own for these.
const OTHER_FILES = "**/*.{tsrx,page,component,wml,dx,domex}";

let client;

async function start() {
  const command = vscode.workspace.getConfiguration("tagsmith").get("path");
  const documentSelector = [
    ...LANGUAGES.flatMap((language) => [
      { scheme: "file", language },
      { scheme: "untitled", language },
    ]),
    { scheme: "file", pattern: OTHER_FILES },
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
