#!/usr/bin/env node
/**
 * Indented anew.  
 * Two spaces end a line in Markdown.
 */
function documented(/* nothing */) {
  // first
  return (
    // why
    a + b
  );
}
if (a) {
  b;
} // after the block
else {
  c;
}
if (a)
  b; // beside
// above
else c;
try {
  a;
} catch {
  // moves in
  b;
}
const object = {
  // first
  a: 1,
  /* inline */ b: 2, // last
  // hoisted
  c: 3,
  // dangling
};
call(/* only */);
call(a /* after */, /* before */ b);
call(
  // opens
  a,
);
switch (a) {
  case 1: // beside
  default: // too
}
promise
  // between links
  .then(run);
const cast = /** @type {Size} */ (value),
  chosen = a ? b : (/** @type {Size} */ (c) ?? d);
(
  // inside
  function () {}
)();
function empty() {
  // one

  // two
}
