// node prettier.mjs FOLDER: formats a JSON list of {source, options, plugin} with the Prettier there.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const require = createRequire(resolve(process.argv[2], "any.js"));
const prettier = require("prettier");
const answers = [];
for (const { source, options, plugin } of JSON.parse(readFileSync(0, "utf8"))) {
  try {
    const plugins = plugin ? [require.resolve(plugin)] : [];
    answers.push({ output: await prettier.format(source, { ...options, plugins }) });
  } catch (error) {
    answers.push({ error: error.message.split("\n")[0] });
  }
}
console.log(JSON.stringify({ version: prettier.version, answers }));
