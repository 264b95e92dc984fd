const plugin = require.resolve("a-package-with-a-very-long-name/and/a/deep/path/inside/it");
const folders = require.resolve.paths("a-package-with-a-very-long-name/and/a/deep/path/in");
const address = import.meta.resolve("a-package-with-a-very-long-name/and/a/deep/path/in/it");
const lazy = import.defer("./lazy.js"), bytes = import.source("./code.wasm");
define(["the/first/dependency", "the/second/dependency", "the/third"], function (a, b, c) {});

describe.only("a suite whose title is long enough to pass the end of the line", () => {});
test.step("a step whose title is more than long enough to pass the end of the line", () => {});
test.describe.serial("a suite whose title is long enough to pass the end of it", () => {});
test.describe.parallel.only("a suite whose title is long enough to pass the end", () => {});
it("a test whose title is long enough to pass the end of the line", fakeAsync(() => { a(); }));
it("a test whose title is long enough to pass the end of the line", () => { a(); }, limit);
test.only.each`
a|sum
${1}|${1000}
`("adds", add);
test.each`${a}`("has no header", add);

const Counter = observer("counter")(({ initialValue, step, minimum, maximum, label }) => {});
module.exports = decorators.logged("counter")((initialValue, step, minimum, maximum) => {});
export default memoize({ size: 10 })((initialValue, step, minimum, maximum, labelText) => {});
