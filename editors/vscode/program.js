// Finds the tagsmith program for a folder, and works out how to start it.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const NAME = "tagsmith";
const IS_WINDOWS = process.platform === "win32";
const SUFFIXES = IS_WINDOWS ? [".exe", ".cmd", ""] : [""];
const SCRIPTS = IS_WINDOWS ? "Scripts" : "bin";
const PROJECT_FOLDERS = [
  `.venv/${SCRIPTS}`,
  `venv/${SCRIPTS}`,
  "node_modules/.bin",
];

/**
 * The command that starts a server, or undefined if tagsmith cannot be found.
 * `root` is the workspace folder, if there is one. Nothing in it is run unless `isTrusted`.
 */
function serverCommand(settings, root, isTrusted) {
  const trustedRoot = isTrusted ? root : undefined;
  const command = candidates(settings.path || NAME, trustedRoot)
    .flatMap((file) => SUFFIXES.map((suffix) => file + suffix))
    .find(isProgram);
  if (!command) return undefined;
  const args = ["lsp"];
  if (settings.unsafeFixes) args.push("--unsafe-fixes");
  for (const plugin of isTrusted ? settings.plugins : []) {
    const source = expand(plugin, root);
    if (source) args.push("--plugin", source);
  }
  if (!command.endsWith(".cmd"))
    return { command, args, options: { cwd: root } };
  // Windows runs npm's launchers only through its shell.
  const [quoted, ...rest] = [command, ...args].map((word) => `"${word}"`);
  return { command: quoted, args: rest, options: { cwd: root, shell: true } };
}

/** The files that a setting may mean, the best first. A bare name is searched for. */
function candidates(setting, root) {
  const file = expand(setting, root);
  if (!file) return [];
  if (path.isAbsolute(file)) return [file];
  if (/[/\\]/.test(file)) return root ? [path.resolve(root, file)] : [];
  const own = projectLevels(root).flatMap((level) =>
    PROJECT_FOLDERS.map((folder) => path.join(level, folder)),
  );
  const shared = (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter(path.isAbsolute);
  // pipx and uv install there, and an editor that no shell started may not have it on its PATH.
  const personal = path.join(os.homedir(), ".local", "bin");
  return [...own, ...shared, personal].map((folder) => path.join(folder, file));
}

/** A folder and, if it is inside a repository, those above it up to the repository's root. */
function projectLevels(root) {
  if (!root) return [];
  const levels = [root];
  while (!fs.existsSync(path.join(levels.at(-1), ".git"))) {
    const above = path.dirname(levels.at(-1));
    if (above === levels.at(-1)) return [root];
    levels.push(above);
  }
  return levels;
}

/** Fills in `~` and `${workspaceFolder}`. Undefined if that takes a folder and there is none. */
function expand(text, root) {
  if (!root && text.includes("${workspaceFolder}")) return undefined;
  return text
    .replace(/^(~|\$\{userHome\})(?=[/\\]|$)/, () => os.homedir())
    .replaceAll("${workspaceFolder}", () => root);
}

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

module.exports = { serverCommand };
