const message =
  count === 0
    ? "there is nothing here"
    : count === 1
      ? "there is one"
      : "there are many";
const size = (
  isLargeEnoughToBeConsideredLarge
    ? theLargeConfiguration
    : theSmallConfiguration
).size;
const nested = first
  ? second
    ? bothAreTrueAndThisIsTheResult
    : onlyTheFirstIsTrueHere
  : neither;
