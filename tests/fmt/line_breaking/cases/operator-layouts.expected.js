x = /* one */ a + /* two */ b /* three */ + c;
x = /* one */ a + b + c;
x = a + b /* one */ + c;
x =
  a + // one
  b;
((x = (a * b) / c),
  (a / b) * c,
  (a % b) % c,
  a * b * c,
  a / b / c,
  (a % b) * c,
  (a % b) + c,
  a % b < c);
((x = a < b < c), a > b > c, a > b < c, a - (b - c), (a + b) * c, (a + b) << c);
x = a &&
  // note
  { b };
if (
  a &&
  (theFirstRatherLongIdentifier ||
    theSecondRatherLongIdentifier ||
    theThirdRatherLongIdentifier) &&
  b + c
)
  d;
if (
  theFirstRatherLongIdentifier +
    theSecondRatherLongIdentifier +
    theThirdRatherLongIdentifier >
  b
)
  d;
x = call(
  theFirstRatherLongIdentifier +
    theSecondRatherLongIdentifier +
    theThirdRatherLongIdentifier && b,
);
x = theFirstRatherLongIdentifier && theSecondRatherLongIdentifier && (
  <a>theThirdRatherLongIdentifier</a>
);
(
  theFirstRatherLongIdentifier ||
  theSecondRatherLongIdentifier ||
  theThirdRatherLongIdentifier
)(a);
(
  theFirstRatherLongIdentifier ||
  theSecondRatherLongIdentifier ||
  theThirdRatherLongIdentifier
).a;
a[
  theFirstRatherLongIdentifier ||
    theSecondRatherLongIdentifier ||
    theThirdRatherLongIdentifier
];
Boolean(
  theFirstRatherLongIdentifier &&
  theSecondRatherLongIdentifier &&
  theThirdRatherLongIdentifier,
);
Boolean?.(
  theFirstRatherLongIdentifier &&
    theSecondRatherLongIdentifier &&
    theThirdRatherLongIdentifier,
);
Boolean(
  theFirstRatherLongIdentifier &&
    theSecondRatherLongIdentifier &&
    theThirdRatherLongIdentifier,
  a,
);
new Boolean(
  theFirstRatherLongIdentifier &&
    theSecondRatherLongIdentifier &&
    theThirdRatherLongIdentifier,
);
x = (
  <a
    b={
      theFirstRatherLongIdentifier &&
      theSecondRatherLongIdentifier &&
      theThirdRatherLongIdentifier
    }
  >
    {theFirstRatherLongIdentifier &&
      theSecondRatherLongIdentifier &&
      theThirdRatherLongIdentifier}
  </a>
);
x =
  theFirstRatherLongIdentifier &&
  theSecondRatherLongIdentifier &&
  theThirdRatherLongIdentifier
    ? a
    : b;
call(
  theFirstRatherLongIdentifier &&
    theSecondRatherLongIdentifier &&
    theThirdRatherLongIdentifier
    ? a
    : b,
);
class A {
  b =
    theFirstRatherLongIdentifier &&
    theSecondRatherLongIdentifier &&
    theThirdRatherLongIdentifier;
}
if (!(
  theFirstRatherLongIdentifier &&
  theSecondRatherLongIdentifier &&
  theThirdRatherLongIdentifier
))
  a;
if (!!(
  theFirstRatherLongIdentifier &&
  theSecondRatherLongIdentifier &&
  theThirdRatherLongIdentifier
))
  a;
if (
  -(
    theFirstRatherLongIdentifier &&
    theSecondRatherLongIdentifier &&
    theThirdRatherLongIdentifier
  )
)
  a;
if (
  /* note */ !(
    theFirstRatherLongIdentifier &&
    theSecondRatherLongIdentifier &&
    theThirdRatherLongIdentifier
  )
)
  a;
((x = !(/* note */ a)), !(/* note */ a + b), typeof a);
((x = a && (b || c)), a && b && c, a ?? b ?? c);
async function* f() {
  yield (
    // note
    a
  );
  await // note
  a;
  (yield theFirstRatherLongIdentifier.theSecondRatherLongIdentifier
    .theThirdRatherLongIdentifier).a;
  (
    await theFirstRatherLongIdentifier.theSecondRatherLongIdentifier
      .theThirdRatherLongIdentifier
  ).a;
  await (
    await theFirstRatherLongIdentifier.theSecondRatherLongIdentifier
      .theThirdRatherLongIdentifier
  ).a;
  a[
    await theFirstRatherLongIdentifier.theSecondRatherLongIdentifier
      .theThirdRatherLongIdentifier
  ];
  return (
    // note
    a + b
  );
  return (
    /* one
two */ a
  );
  return (
    // note
    a.b.c
  );
  return (
    /* one
two */ <a />
  );
  throw (
    // note
    a, b
  );
}
x = /** @type {A} */ ({
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
});
x = /** @type {A} */ (
  /* note */ {
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  }
);
x = /** @type {A} */ (
  theFirstRatherLongIdentifier +
    theSecondRatherLongIdentifier +
    theThirdRatherLongIdentifier
);
x = /a/gimsu;
