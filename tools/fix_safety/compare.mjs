// node compare.mjs FOLDER: reads {folder, changes} as JSON, and prints the harm that each change does.
// FOLDER is where TypeScript is installed.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { differencesInRuns } from "./running.mjs";
import { newTypeErrors } from "./types.mjs";

const ts = createRequire(resolve(process.argv[2], "any.js"))("typescript");
const { folder, changes } = JSON.parse(readFileSync(0, "utf8"));
process.on("unhandledRejection", () => {}); // the code under check may leave some behind

const harms = {};
const note = (path, harm) => (harms[path] ??= []).push(harm);
for (const [path, error] of newTypeErrors(ts, folder, changes)) note(path, error);
for (const change of changes) {
  for (const difference of await differencesInRuns(ts, change)) note(change.path, difference);
}
process.stdout.write(JSON.stringify({ version: ts.version, harms }));
