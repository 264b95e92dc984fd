// VS Code in a browser, worked by its keyboard and mouse.
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { chromium } = require("playwright-core");

const PATIENCE = 90_000;
const BRIEFLY = { timeout: 5000 };
const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
];

class Workbench {
  static async open(executablePath, url) {
    const chromiumSandbox = process.getuid() !== 0; // Chromium has no sandbox for root
    const browser = await chromium.launch({
      executablePath,
      chromiumSandbox,
      args: OFFLINE,
    });
    const page = await browser.newPage({
      viewport: { width: 1200, height: 680 },
    });
    page.setDefaultTimeout(PATIENCE);
    const { origin } = new URL(url);
    await page.route(
      (each) => each.origin !== origin,
      (route) => route.abort(),
    );
    await page.goto(url);
    await page
      .locator(".explorer-folders-view .monaco-list-row")
      .first()
      .waitFor();
    return Object.assign(new Workbench(), { browser, page });
  }

  async edit(file) {
    await this.#pick(file, path.basename(file));
    await this.page
      .locator(`.monaco-editor.focused[data-uri$="${file}"]`)
      .waitFor();
  }

  async command(title) {
    await this.#pick(`>${title}`, title);
  }

  async goTo(line, column) {
    await this.#pick(`:${line}:${column}`, String(line));
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Waits until the active editor shows a text. */
  async shows(text) {
    const lines = this.page.locator(".editor-instance .view-lines .view-line");
    const read = (elements) =>
      elements
        .sort((one, other) => one.offsetTop - other.offsetTop)
        .map((line) => line.textContent.replaceAll("\u00a0", " "))
        .join("\n");
    await until(
      async () => (await lines.evaluateAll(read)).includes(text),
      `the text ${JSON.stringify(text)}`,
    );
  }

  /** Waits for an element that holds a text. */
  async has(selector, hasText) {
    const element = this.page
      .locator(selector)
      .filter({ hasText, visible: true })
      .first();
    await element.waitFor();
    return element;
  }

  async #pick(query, label) {
    const input = this.page.locator(".quick-input-box input");
    const row = this.page.locator(
      ".quick-input-list .monaco-list-row.focused",
      { hasText: label },
    );
    const offer = async () => {
      await this.press("F1");
      await input.fill(query, BRIEFLY);
      await row.waitFor(BRIEFLY);
    };
    await retry(offer, `the choice ${label}`);
    await this.press("Enter");
    await input.waitFor({ state: "hidden" });
  }
}

/** For a step that the editor may be too busy for, as when a picker loses the focus. */
async function retry(step, what) {
  await until(
    () =>
      step().then(
        () => true,
        () => false,
      ),
    what,
  );
}

async function until(condition, what) {
  const deadline = Date.now() + PATIENCE;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await sleep(100);
  }
}

module.exports = { BRIEFLY, Workbench, retry, until };
