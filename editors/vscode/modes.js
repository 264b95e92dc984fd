// The modes that this extension adds give way to any other extension's for the same files.
const vscode = require("vscode");

const PREFIX = "tagsmith-";

const handedOver = new Set(); // the user may pick our mode again, and then it stays

function isOwnMode(language) {
  return language.startsWith(PREFIX);
}

async function giveWay(document) {
  const key = document.uri.toString();
  if (!isOwnMode(document.languageId) || handedOver.has(key)) return;
  const associations = vscode.workspace
    .getConfiguration("files", document)
    .get("associations");
  if (Object.values(associations ?? {}).includes(document.languageId)) return;
  const name = document.uri.path.toLowerCase();
  const dedicated = vscode.extensions.all
    .flatMap((extension) => extension.packageJSON.contributes?.languages ?? [])
    .find(
      ({ id, extensions = [] }) =>
        id &&
        !isOwnMode(id) &&
        extensions.some((end) => name.endsWith(end.toLowerCase())),
    );
  if (dedicated) {
    handedOver.add(key);
    await vscode.languages.setTextDocumentLanguage(document, dedicated.id);
  }
}

/** A change of mode closes a document and opens it again at once, which is no reason to forget it. */
function forget(document) {
  if (document.isClosed) handedOver.delete(document.uri.toString());
}

module.exports = { forget, giveWay, isOwnMode };
