const total = useMemo(
  () =>
    sumOfEverything(
      theFirstRatherLongIdentifier,
      theSecondRatherLongIdentifier,
    ),
  [theFirstRatherLongIdentifier, theSecondRatherLongIdentifier],
);
useEffect(() => {
  run();
}, [
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
]);
useImperativeHandle(ref, () => {
  run();
}, [a]);
useImperativeHandle(
  a.b,
  () => {
    run();
  },
  [a],
);
useEffect(
  (a) => {
    run();
  },
  [b, c],
);
useEffect(
  function () {
    run();
  },
  [b, c],
);
useEffect(
  () => {
    run();
  },
  [b],
  c,
);
useEffect(
  /* first */ () => {
    run();
  },
  [b],
);
useEffect(
  () => {
    run();
  },
  /* second */ [b],
);
useImperativeHandle(
  /* ref */ ref,
  () => {
    run();
  },
  [b],
);
useImperativeHandle(
  ref,
  /* callback */ () => {
    run();
  },
  [b],
);
