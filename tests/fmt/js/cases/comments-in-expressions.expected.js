a(/* note */);
a(
  // note
  b,
);
a(/* note */ b);
a(b, /* note */ c);
// note
a.b;
function f(
  // note
  a = 1,
) {}
x =
  // note
  { a };
x =
  // note
  [a];
x =
  // note
  `a`;
x = /* note */ a;
x = // note
  a;
var y =
  // note
  { a };
x = a // note
  ? b
  : c;
x = a // note
  ? b
  : c;
x = a
  ? /* one */ b // two
  : c;
x = {
  // note
  a: b,
};
x = {
  a() {}, // note
};
x = tag // note
`a`;
x = !(
  a &&
  b // note
);
x = !(
  a && b // note
);
x = !(
  a // note
);
x = !(
  a && b
  // note
);
x = [a, /** @type {A} */ (b)];
x = (a, b /* note */);
x = a = b; /* note */
x = () => (a, b /* note */);
if ((a, b) /* note */) c;
x = (a, b); /* note */
a; /* note */
x = `${a /* one */}${/* two */ b}${c}`;
/**
 * one
 *//**
 * two
 */
function g() {}
/* one */ /**
 * two
 */
function h() {}
/**
 * one
 */ /* two */
function i() {}
a(b, /* one */ /* two */ c);
a(b /* one */ /* two */, c);
a(b /* one */ / c);
x = /a*/ /* note */ + b;
a; // one
/* two */ /* three */

x = [
  // prettier-ignore
  a  +  b,
  /* prettier-ignore */ c,
];
x = // prettier-ignore
  @a
  class {};
x = {
// prettier-ignore
};
