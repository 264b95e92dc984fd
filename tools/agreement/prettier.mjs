// node prettier.mjs FOLDER: formats a JSON list of {source, options} with the Prettier installed there.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const prettier = createRequire(resolve(process.argv[2], "any.js"))("prettier");
const answers = [];
for (const { source, options } of JSON.parse(readFileSync(0, "utf8"))) {
  try {
    answers.push({ output: await prettier.format(source, options) });
  } catch (error) {
    answers.push({ error: error.message.split("\n")[0] });
  }
}
console.log(JSON.stringify({ version: prettier.version, answers }));
