(
  (theFirstRatherLongIdentifier) =>
  (theSecondRatherLongIdentifier) =>
  (theThirdRatherLongIdentifier) => {
    a;
  }
)(b);
(
  (a) => (b) =>
    c + d
)(e);
(
  (theFirstRatherLongIdentifier) =>
  (theSecondRatherLongIdentifier) =>
  (theThirdRatherLongIdentifier) =>
    c
)(e);
call(
  (theFirstRatherLongIdentifier) =>
    (theSecondRatherLongIdentifier) =>
    (theThirdRatherLongIdentifier) => {
      a;
    },
  b,
  c,
);
call(
  (theFirstRatherLongIdentifier) =>
    (theSecondRatherLongIdentifier) =>
    (theThirdRatherLongIdentifier) => {
      a;
    },
);
call(
  (a) => (b) =>
    c(
      theFirstRatherLongIdentifier,
      theSecondRatherLongIdentifier,
      theThirdRatherLongIdentifier,
    ),
);
x = /* note */ (theFirstRatherLongIdentifier) =>
  (theSecondRatherLongIdentifier) =>
  (theThirdRatherLongIdentifier) => {
    a;
  };
x = // note
  (a) => (b) => c;
x = (a) /* note */ => b;
x = (a) /* one */ /* two */ => b;
x = (a) =>
  // note
  ({ b });
x = (a) => `b
c`;
x = (a) =>
  ({}).b
    ? theFirstRatherLongIdentifier + theSecondRatherLongIdentifier
    : theThirdRatherLongIdentifier;
call(
  /* note */ (a) =>
    theFirstRatherLongIdentifier +
    theSecondRatherLongIdentifier +
    theThirdRatherLongIdentifier,
);
call(
  (a) =>
    theFirstRatherLongIdentifier +
    theSecondRatherLongIdentifier +
    theThirdRatherLongIdentifier /* note */,
);
x = (
  <a
    b={(c) =>
      theFirstRatherLongIdentifier +
      theSecondRatherLongIdentifier +
      theThirdRatherLongIdentifier
    }
  />
);
x = (
  <a
    b={
      (c) =>
        theFirstRatherLongIdentifier +
        theSecondRatherLongIdentifier +
        theThirdRatherLongIdentifier /* note */
    }
  />
);
x = () => (
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier
);
function f() {
  return (
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier
  );
}
(theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier);
for (
  theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier;
  ;
);
