x = (
  theFirstRatherLongIdentifier
    ? theSecondRatherLongIdentifier
    : theThirdRatherLongIdentifier
).a;
(theFirstRatherLongIdentifier
  ? theSecondRatherLongIdentifier
  : theThirdRatherLongIdentifier
).a;
(theFirstRatherLongIdentifier
  ? theSecondRatherLongIdentifier
  : theThirdRatherLongIdentifier)[a];
x =
  a[
    theFirstRatherLongIdentifier
      ? theSecondRatherLongIdentifier
      : theThirdRatherLongIdentifier
  ];
x = new (
  theFirstRatherLongIdentifier
    ? theSecondRatherLongIdentifier
    : theThirdRatherLongIdentifier
)();
(theFirstRatherLongIdentifier ? (
  <a>theSecondRatherLongIdentifier</a>
) : (
  theThirdRatherLongIdentifier
)).a;
x = (
  theFirstRatherLongIdentifier
    ? theSecondRatherLongIdentifier
    : theThirdRatherLongIdentifier
)
  ? a
  : b;
x = a ? (b ? c : d) : e;
x = theFirstRatherLongIdentifier
  ? theSecondRatherLongIdentifier
    ? theThirdRatherLongIdentifier
    : d
  : e;
x = a
  ? b
  : theFirstRatherLongIdentifier &&
      theSecondRatherLongIdentifier &&
      theThirdRatherLongIdentifier
    ? c
    : d;
x = a
  ? theFirstRatherLongIdentifier &&
    theSecondRatherLongIdentifier &&
    theThirdRatherLongIdentifier
    ? c
    : d
  : b;
x = a
  ? /* one
two */ b
  : c;
x = a
  ? b
  : c
    ? /* one
two */ d
    : e;
x = theFirstRatherLongIdentifier ? (
  theSecondRatherLongIdentifier
) : theThirdRatherLongIdentifier ? (
  <a />
) : undefined;
x = theFirstRatherLongIdentifier ? (
  <a>theSecondRatherLongIdentifier theThirdRatherLongIdentifier</a>
) : (
  other
);
x = theFirstRatherLongIdentifier
  ? call(<a />, theSecondRatherLongIdentifier)
  : theThirdRatherLongIdentifier;
x = theFirstRatherLongIdentifier
  ? [<a />, theSecondRatherLongIdentifier]
  : theThirdRatherLongIdentifier;
