import data from "./data.json" with {/* none */};
switch (kind) {
  // no cases yet
}
/** @typedef {A} B *//** @typedef {C} D */
let declared;
/**
 * Two spaces end this line  
 * and break it in Markdown.
 */
let documented;
total = !(
  first &&
  second // beside the last
);
if (a) /* one */ /* two */
  b;
// prettier-ignore
while (a)   if (b)   c;   else   d
