// What a user does in VS Code: `node scenarios.js GROUP ADDRESS`, with vscode.py's plan as input.
const assert = require("node:assert");
const fs = require("node:fs");
const path = require("node:path");
const { BRIEFLY, Workbench, retry, until } = require("./workbench");

const [group, address] = process.argv.slice(2);
const plan = JSON.parse(fs.readFileSync(0, "utf8"));
const above = path.dirname(plan.folder);
const program = path.join(plan.folder, ".venv/bin/tagsmith");

const STATUS = ".statusbar-item";
const WORD = ".editor-instance .view-line span span";
const PLUGIN = `
from lint import Rule
rule = Rule("acme/no-legacy")
@rule.on("Identifier")
def check(context, node):
    if node.word == "legacy":
        context.report(node, "Legacy is gone")
`;

/** Writes a file under the folder above the project, and returns its path. */
function write(name, content, mode) {
  const file = path.join(above, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(
    file,
    typeof content === "string" ? content : JSON.stringify(content),
    { mode },
  );
  return file;
}

function example(name) {
  return fs.readFileSync(path.join(plan.examples, name), "utf8");
}

async function save(code, file, expected) {
  await code.edit(file);
  await code.press("Control+s");
  await until(
    () => fs.readFileSync(file, "utf8") === expected,
    `the tidy text of ${file}`,
  );
}

async function showsFinding(code, line, column, text) {
  await code.page
    .locator(".editor-instance [class*=squiggly-]")
    .first()
    .waitFor({ state: "attached" });
  const hover = async () => {
    await code.goTo(line, column);
    await code.press("Control+k", "Control+i");
    await code.page
      .locator(".monaco-hover", { hasText: text })
      .first()
      .waitFor(BRIEFLY);
  };
  await retry(hover, `a hover with "${text}"`);
}

/** VS Code sets up its actions on save when it is idle, which on a busy machine is late. */
async function actsOnSave(code) {
  const file = write("project/probe.txt", "no final newline");
  await code.edit(file);
  const isFinished = async () => {
    await code.press("Control+s");
    return fs.readFileSync(file, "utf8").endsWith("\n");
  };
  await until(isFinished, "VS Code's own actions on save");
}

/** VS Code loads the configuration of a mode only after it shows the first file. */
async function knowsBrackets(code) {
  await code.has(".editor-instance .bracket-highlighting-0", "(");
}

async function colourOf(code, text) {
  return (await code.has(WORD, text)).evaluate(
    (word) => getComputedStyle(word).color,
  );
}

async function shoot(code, name) {
  await code.page.screenshot({
    path: path.join(plan.screenshots, `${name}.png`),
  });
}

const TRUSTED = {
  async "saving each language, from the first save on"(code) {
    await actsOnSave(code);
    await code.edit(path.join(plan.folder, Object.keys(plan.expected)[0]));
    await code.has(STATUS, "tagsmith"); // the extension is active, but its server need not be
    for (const [name, expected] of Object.entries(plan.expected)) {
      await save(code, path.join(plan.folder, name), expected);
    }
    await code.command("View: Close All Editors");
  },

  async "a finding is explained and can be disabled"(code) {
    const page = example("account.page").replace(
      "JSENCODE($User.FirstName)",
      "$User.FirstName",
    );
    await code.edit(write("project/account.page", page));
    await code.command("Explorer: Focus on Outline View");
    await code.has(".outline-element", "p#greeting");
    await code.command("View: Focus Active Editor Group");
    await showsFinding(code, 5, 25, "Group:");
    await shoot(code, "account.page");
    await code.press("Escape", "Control+.");
    await code.has(".action-widget .monaco-list-row", "for this line");
    while (
      !(
        await code.page.locator(".action-widget .focused").first().innerText()
      ).includes("this line")
    ) {
      await code.press("ArrowDown");
    }
    await code.press("Enter");
    await code.shows(
      "    // tagsmith-disable-next-line vf/jsencode\n    const name",
    );
  },

  async "a mode toggles comments"(code) {
    const comments = {
      tsrx: "// a",
      page: "<!-- a -->",
      wml: "<!-- a -->",
      dx: "// a",
    };
    for (const [extension, comment] of Object.entries(comments)) {
      await code.edit(write(`project/comment.${extension}`, "a\n()\n"));
      await knowsBrackets(code);
      await code.press("Control+/");
      await code.shows(comment);
    }
  },

  async "a mode closes brackets and indents"(code) {
    await code.edit(
      write("project/indent.wml", "<ul>\n  <li></li>\n</ul>\n()\n"),
    );
    await knowsBrackets(code);
    await code.goTo(2, 7);
    await code.press("Enter");
    await code.shows("  <li>\n    \n  </li>");
    await code.press("Control+End", "{");
    await code.shows("()\n{}");
  },

  async "a mode gives way to a dedicated extension"(code) {
    await save(code, write("project/rival.domex", "a>b\n"), "a > b\n");
    await code.has(STATUS, "Rival");
  },

  async "directives and tags are coloured"(code) {
    for (const [name, word, plain] of [
      ["cart.tsrx", "@if", "total"],
      ["orders.wml", "part", "No"],
    ]) {
      await code.edit(write(`project/${name}`, example(name)));
      await until(
        async () =>
          (await colourOf(code, word)) !== (await colourOf(code, plain)),
        "colours",
      );
      await shoot(code, name);
    }
  },

  async "the names of a tag are linked"(code) {
    await code.edit(
      write(
        "project/linked.page",
        "<apex:page>\n  <b>text</b>\n</apex:page>\n",
      ),
    );
    await code.goTo(2, 5);
    await code.page
      .locator(".linked-editing-decoration")
      .first()
      .waitFor({ state: "attached" });
    await code.press("i", "g");
    await code.shows("<big>text</big>");
    await code.press("Escape");
  },

  async "Fix All reaches into a page's script"(code) {
    await code.edit(
      write(
        "project/fixes.html",
        "<script>\n  { let a = 1;  f(a) }\n</script>\n",
      ),
    );
    await code.command("tagsmith: Fix All");
    await code.shows("{ const a = 1;  f(a) }");
  },

  async "a folder has its own program, plugins and unsafe fixes"(code) {
    await code.edit(write("custom/a.js", "legacy(a == b);\n"));
    await showsFinding(code, 1, 2, "Legacy is gone");
    await code.command("tagsmith: Fix All");
    await code.shows("a === b");
  },

  async "settings above the folder apply at once, and are marked when broken"(
    code,
  ) {
    await code.edit(write("bare/a.js", "debugger;\n"));
    await code.has(STATUS, /^\s*tagsmith\s*$/);
    write("tagsmith.toml", "[rules\n");
    const item = await code.has(STATUS, "broken settings");
    await item.click();
    await showsFinding(code, 1, 7, "Cannot read the settings");
    await shoot(code, "broken-settings");
    fs.rmSync(path.join(above, "tagsmith.toml"));
    await item.waitFor({ state: "detached" });
  },

  async "a folder can turn tagsmith off"(code) {
    const file = write("project/off/a.js", "f( 1 )\n");
    await code.edit(file);
    await code.has(`${STATUS}:has(.codicon-circle-slash)`, "tagsmith");
    await code.press("Enter");
    await save(code, file, "\nf( 1 )\n");
  },

  async "a missing program is explained"(code) {
    await code.edit(write("missing/a.js", "f();\n"));
    await code.has(STATUS, "not found");
    await code.has(".notification-list-item", "tagsmith was not found");
  },
};

const UNTRUSTED = {
  async "nothing of an untrusted project is run"(code) {
    await code.edit(write("untrusted/a.js", "f();\n"));
    await code.has(STATUS, "Restricted Mode");
    await code.has(`${STATUS}:not(:has(.codicon-loading))`, "tagsmith");
    assert(!fs.existsSync(path.join(above, "ran")));
  },
};

function trustedWorkspace() {
  const folders = {
    custom: {
      "tagsmith.path": "~/above/project/.venv/bin/tagsmith",
      "tagsmith.plugins": ["${workspaceFolder}/acme.py"],
      "tagsmith.unsafeFixes": true,
    },
    bare: {},
    "project/off": { "tagsmith.enable": false },
    missing: { "tagsmith.path": "${workspaceFolder}/nowhere" },
  };
  for (const [name, settings] of Object.entries(folders)) {
    write(`${name}/.vscode/settings.json`, settings);
  }
  write(
    "bare/node_modules/.bin/tagsmith",
    fs.readFileSync(program, "utf8"),
    0o755,
  );
  write("custom/acme.py", PLUGIN);
  write(
    "custom/tagsmith.toml",
    '[rules]\n"acme/no-legacy" = "error"\neqeqeq = "error"\n',
  );
  const paths = ["project", ...Object.keys(folders)].map((name) => ({
    path: name,
  }));
  return `workspace=${write("shop.code-workspace", { folders: paths })}`;
}

function untrustedWorkspace() {
  write(
    "untrusted/.venv/bin/tagsmith",
    `#!/bin/sh\ntouch ${above}/ran\n`,
    0o755,
  );
  write("untrusted/acme.py", `open("${above}/ran", "w")\n`);
  const settings = {
    "tagsmith.path": ".venv/bin/tagsmith",
    "tagsmith.plugins": ["acme.py"],
  };
  write("untrusted/.vscode/settings.json", settings);
  return `folder=${above}/untrusted`;
}

async function main() {
  const isTrusted = group === "trusted";
  const query = isTrusted ? trustedWorkspace() : untrustedWorkspace();
  const code = await Workbench.open(plan.chromium, `${address}/?${query}`);
  for (const [name, scenario] of Object.entries(
    isTrusted ? TRUSTED : UNTRUSTED,
  )) {
    try {
      await scenario(code);
      console.log(`vscode: ${name}`);
    } catch (error) {
      console.log(`vscode: FAILED: ${name}\n${error.message}`);
      await shoot(code, `failed ${name}`);
      process.exitCode = 1;
    }
    await code.press("Escape");
  }
  await code.browser.close();
}

main();
