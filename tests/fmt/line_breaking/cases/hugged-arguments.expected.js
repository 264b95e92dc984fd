a?.(b);
a(
  b,

  c,
  d,
);
a(
  () => {
    b;
  },
  1,
  2,
);
a(
  /* note */ () => {
    b;
  },
  1,
);
a(
  () => {
    b;
  },
  { c },
);
a(
  () => {
    b;
  },
  c(d, e),
);
a(() => {
  b;
}, c(d));
a(() => {
  b;
}, /^a long pattern$/);
a(
  () => {
    b;
  },
  c + d(e(f(g))),
);
a(
  () => {
    b;
  },
  d(e(f(g))) + c,
);
a(() => {
  b;
}, /** @type {A} */ (c));
a(
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  /* note */ { c, d, theThirdRatherLongIdentifier },
);
a(
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  { c, d, theThirdRatherLongIdentifier } /* note */,
);
a(theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, {
  // nothing
});
a(
  (b) => c,
  [
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  ],
);
a(z, (b) => c, [
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
]);
a(theFirstRatherLongIdentifier, (b) =>
  c(
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
    theFourthRatherLongIdentifier,
  ),
);
a(
  {
    b,
  },
  () => {
    c;
  },
);
a(
  `b
c`,
  d,
  () => {
    e;
  },
);
a(({ b: { c } }) => {
  d;
});
a(
  (
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  ) => {
    d;
  },
);
a(
  (
    b, // note
    c,
  ) => {
    d;
  },
);
a(function ({
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
}) {
  d;
});
a(
  b,
  function ({
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  }) {
    d;
  },
);
a(
  b,
  function (
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  ) {
    d;
  },
);
outer(
  a(function () {
    b;
  }),
  c,
);
connect(
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
)(a);
connect(a, b)(
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
);
new (make(
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  a,
  b,
  c,
  d,
  e,
  f,
))(g);
wrap(
  make(
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    a,
    b,
    c,
    d,
    e,
    f,
  ),
);
import(
  theFirstRatherLongIdentifier +
    theSecondRatherLongIdentifier +
    theThirdRatherLongIdentifier
);
import(theFirstRatherLongIdentifier, {
  with: { type: "json", theSecondRatherLongIdentifier },
});
a(
  `b
c`,
  d,
);
a(
  `b
c`,
);
a(tag`b
c`);
a?.(`b
c`);
a(`${b}`);
a(
  `theFirstRatherLongIdentifier theSecondRatherLongIdentifier theThirdRatherLongIdentifier`,
);
const a1 = decorate(options)((
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
) => {
  b;
});
const a2 = library.decorate(options)((
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
) => {
  b;
});
const a3 = one.two.three(options)(
  (
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  ) => {
    b;
  },
);
let a4 = decorate(options)(
  (
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  ) => {
    b;
  },
);
const a5 = 1,
  a6 = decorate(options)(
    (
      theFirstRatherLongIdentifier,
      theSecondRatherLongIdentifier,
      theThirdRatherLongIdentifier,
    ) => {
      b;
    },
  );
const a7 = decorate(options)(
  (
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  ) => b,
);
const a8 = decorate(options)(
  z,
  (
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  ) => {
    b;
  },
);
const a9 = decorate(options)(
  function (
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  ) {
    b;
  },
);
module.exports = decorate(options)((
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
) => {
  b;
});
other.exports = decorate(options)(
  (
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  ) => {
    b;
  },
);
module.other = decorate(options)(
  (
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  ) => {
    b;
  },
);
new require(
  "a/very/long/path/that/does/not/fit/on/the/line/with/the/call/around/it",
);
require?.(
  "a/very/long/path/that/does/not/fit/on/the/line/with/the/call/around/it/",
);
require(
  /* note */ "a/very/long/path/that/does/not/fit/on/the/line/with/the/call",
);
require([
  "theFirstRatherLongIdentifier",
  "theSecondRatherLongIdentifier",
  "theThirdRatherLongIdentifier",
], function (a) {
  b;
});
require(
  theFirstRatherLongIdentifier +
    theSecondRatherLongIdentifier +
    theThirdRatherLongIdentifier,
);
require(
  /* note */ theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
);
define(theFirstRatherLongIdentifier +
  theSecondRatherLongIdentifier +
  theThirdRatherLongIdentifier);
define("name", [
  "theFirstRatherLongIdentifier",
  "theSecondRatherLongIdentifier",
  "theThirdRatherLongIdentifier",
], function (a) {
  b;
});
define([
  "theFirstRatherLongIdentifier",
  "theSecondRatherLongIdentifier",
  "theThirdRatherLongIdentifier",
], function (a) {
  b;
});
define(
  [
    "theFirstRatherLongIdentifier",
    "theSecondRatherLongIdentifier",
    "theThirdRatherLongIdentifier",
  ],
  a,
  b,
);
define(
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
);
x = define(
  [
    "theFirstRatherLongIdentifier",
    "theSecondRatherLongIdentifier",
    "theThirdRatherLongIdentifier",
  ],
  function (a) {
    b;
  },
);
new define(
  [
    "theFirstRatherLongIdentifier",
    "theSecondRatherLongIdentifier",
    "theThirdRatherLongIdentifier",
  ],
  function (a) {
    b;
  },
);
