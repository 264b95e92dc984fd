// Runs a source before and after a change, alone, and compares all that it does.
// Its imports and unknown globals are the stand-ins of `recording.js`.
import { readFileSync } from "node:fs";
import vm from "node:vm";

const RECORDING = new vm.Script(readFileSync(new URL("recording.js", import.meta.url), "utf8"));
const LIMIT = { timeout: 500 }; // milliseconds, for a loop that never ends
const WRAPPER = "exports, require, module, __filename, __dirname";
// Whether these are loaded does not show: a platform's own have no code, and JSX loads React anyway.
const INERT = /^(?:lwc$|lightning\/|@salesforce\/|react$)/;

/** A sentence for each way of loading the source under which the change shows. */
export async function differencesInRuns(ts, change) {
  const [before, after] = [change.before, change.after].map((text) => compile(ts, change, text));
  const differences = [];
  for (const way of waysToLoad(change.dialect, before)) {
    const expected = await run(way, before);
    if (!expected.parses || expected.timedOut) continue;
    const actual = await run(way, { ...before, code: after.code });
    if (change.may_reorder) for (const { events } of [expected, actual]) events.sort();
    const length = Math.max(expected.events.length, actual.events.length);
    const first = [...Array(length).keys()].find((i) => expected.events[i] !== actual.events[i]);
    if (first !== undefined) {
      const [was, is] = [expected, actual].map(({ events }) => events[first] ?? "nothing more");
      differences.push(`Node, ${way.name}: ${is}, in place of ${was}`);
    }
  }
  return differences;
}

function waysToLoad(dialect, { isModule, freeNames }) {
  if (dialect === "mjs" || (isModule && dialect !== "cjs")) return [asModule];
  const isForNode = dialect === "cjs" || dialect === "mts";
  const needsWrapper = ["require", "module", "exports"].some((name) => freeNames.has(name));
  return isForNode || needsWrapper ? [asCommonJs] : [asCommonJs, asScript];
}

/** Plain JavaScript for Node, with what must be stood in for. */
function compile(ts, { path }, text) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.ESNext, true);
  const [names, declared, importedNames] = [new Set(), new Set(), new Set(["default"])];
  let needsCompiler = /\.[cm]?tsx?$/.test(path);
  const tagEnds = [];
  const pending = [file];
  for (const node of pending) {
    if (ts.isIdentifier(node)) (isBinding(ts, node) ? declared : names).add(node.text);
    if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
      importedNames.add((node.propertyName ?? node.name).text);
    }
    if (node.tagName && /^[a-z]\w*$/.test(node.tagName.text ?? "")) tagEnds.push(node.tagName.end);
    needsCompiler ||= ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  // Given one file, TypeScript takes `<a>` for a use of an imported `a`. It does not take `<a->` so.
  const ends = [0, ...tagEnds.sort((one, other) => one - other)];
  const tagged = ends.map((start, i) => text.slice(start, ends[i + 1])).join("-");
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    verbatimModuleSyntax: !/\.[cm]?tsx?$/.test(path),
    jsx: ts.JsxEmit.React,
    jsxFactory: "__recording.element",
    jsxFragmentFactory: "undefined",
  };
  const fileName = path.replace(/\.d(\.[cm]?ts)$/, "$1");
  return {
    code: needsCompiler
      ? ts.transpileModule(tagged, { fileName, compilerOptions }).outputText
      : text,
    isModule: ts.isExternalModule(file),
    freeNames: new Set([...names].filter((name) => !declared.has(name))),
    importedNames: [...importedNames],
    functions: file.statements.filter(ts.isFunctionDeclaration).flatMap((f) => f.name?.text ?? []),
  };
}

function isBinding(ts, name) {
  const { parent } = name;
  const declares =
    ts.isVariableDeclaration(parent) ||
    ts.isBindingElement(parent) ||
    ts.isFunctionDeclaration(parent) ||
    ts.isClassDeclaration(parent);
  return declares && parent.name === name;
}

async function run(way, compiled) {
  const context = vm.createContext({}, { microtaskMode: "afterEvaluate" });
  RECORDING.runInContext(context);
  const recording = context.__recording;
  recording.standInFor(compiled.freeNames);
  const outcome = { events: recording.events, parses: false, timedOut: false };
  try {
    const start = await way(compiled, context);
    outcome.parses = true;
    context.__loaded = start();
    vm.runInContext("__recording.exercise(__loaded)", context, LIMIT);
  } catch (error) {
    outcome.timedOut = error?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    recording.events.push(`throws ${outcome.parses ? recording.describe(error) : error}`);
  }
  return outcome;
}

// Each way of loading compiles a source. It returns a function that runs it and gives its exports.

function asScript({ code }, context) {
  const script = new vm.Script(code);
  const known = new Set(Object.keys(context));
  return () => {
    script.runInContext(context, LIMIT);
    return Object.fromEntries(
      Object.entries(context)
        .filter(([name]) => !known.has(name))
        .sort(),
    );
  };
}

function asCommonJs({ code, functions }, context) {
  const body = `${code}\n;return [module.exports, ${functions}];`;
  context.__wrapped = vm.compileFunction(body, WRAPPER.split(", "), { parsingContext: context });
  return () => vm.runInContext("__recording.callWrapped(__wrapped)", context, LIMIT);
}

async function asModule({ code, importedNames }, context) {
  const module = new vm.SourceTextModule(code, { context });
  const specifiers = module.dependencySpecifiers.filter((specifier) => !INERT.test(specifier));
  await module.link((specifier) => standInModule(specifier, importedNames, context));
  return () => {
    context.__recording.events.push(...specifiers.map((specifier) => `loads ${specifier}`));
    module.evaluate(LIMIT).catch(() => {}); // which settles only within the context
    if (module.status === "errored") throw module.error;
    return module.namespace;
  };
}

function standInModule(specifier, names, context) {
  function define() {
    for (const name of names)
      this.setExport(name, context.__recording.standIn(`${specifier}:${name}`));
  }
  return new vm.SyntheticModule(names, define, { context });
}
