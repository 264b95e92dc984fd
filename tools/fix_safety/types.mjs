// Finds the errors that `tsc --strict` reports only after some changes.

// "Cannot find ...". Most samples lack some name or module, and a fix may mention it once more.
const NOT_FOUND = [2304, 2307, 2552, 18004];

/** Yields [path, message]. With a folder, its whole program is checked, not just what changed. */
export function* newTypeErrors(ts, folder, changes) {
  const { options, roots } = programIn(ts, folder, changes);
  const host = cachingHost(ts, options);
  const errorsWith = (version) => {
    host.texts = new Map(changes.map((change) => [change.path, change[version]]));
    const program = ts.createProgram(roots, options, host);
    return program
      .getSourceFiles()
      .filter((file) => !file.fileName.includes("/node_modules/"))
      .flatMap((file) => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ]);
  };
  // Fixes move lines and respell types, so errors are matched by their file and their code.
  const before = byFileAndCode(ts, errorsWith("before"));
  for (const [key, errors] of byFileAndCode(ts, errorsWith("after"))) {
    const old = before.get(key) ?? [];
    if (errors.length <= old.length) continue;
    const textOf = (error) => messageOf(ts, error);
    const oldTexts = new Set(old.map(textOf));
    const error = errors.find((each) => !oldTexts.has(textOf(each))) ?? errors.at(-1);
    const { line } = error.file.getLineAndCharacterOfPosition(error.start);
    yield [error.file.fileName, `tsc, line ${line + 1}: TS${error.code} ${textOf(error)}`];
  }
}

/** The options and files of the folder's `tsconfig.json`. Without one, the changed files. */
function programIn(ts, folder, changes) {
  const strict = { strict: true, noEmit: true };
  const path = `${folder}/tsconfig.json`;
  if (folder && ts.sys.fileExists(path)) {
    const { config } = ts.readConfigFile(path, ts.sys.readFile);
    const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder, strict);
    if (fileNames.length) return { options, roots: fileNames };
  }
  const options = {
    ...strict,
    allowJs: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.Preserve,
    // Samples are checked together, and must not see each other's names.
    moduleDetection: ts.ModuleDetectionKind[folder ? "Auto" : "Force"],
    types: folder ? undefined : [],
  };
  return { options, roots: changes.map((change) => change.path) };
}

/** A host that prefers its `texts` to the disk, and parses any other file only once. */
function cachingHost(ts, options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  const parsed = new Map();
  host.getSourceFile = (path, language) => {
    if (host.texts.has(path)) return ts.createSourceFile(path, host.texts.get(path), language);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, language));
    return parsed.get(path);
  };
  return host;
}

function messageOf(ts, error) {
  return ts.flattenDiagnosticMessageText(error.messageText, " ");
}

function byFileAndCode(ts, errors) {
  const groups = new Map();
  for (const error of errors) {
    const missing = NOT_FOUND.includes(error.code) && messageOf(ts, error).split("'")[1];
    const key = `${error.file.fileName} ${missing || error.code}`;
    if (!groups.has(key)) groups.set(key, [error]);
    else if (!missing) groups.get(key).push(error);
  }
  return groups;
}
