if (
  (aVeryLongConditionThatGoesOnAndOn && anotherVeryLongConditionThatGoesOn) ||
  aThirdOne
)
  run();
if (!(
  aVeryLongConditionThatGoesOnAndOnAndOn ||
  anotherVeryLongConditionThatGoesOnAndOn
))
  run();
const flag = Boolean(
  aVeryLongConditionThatGoesOnAndOnAndOn && anotherVeryLongConditionThatGoesOn,
);
const options = providedOptions || {
  retries: 3,
  timeout: 1000,
  somethingElse: "to make it long",
};
a && b && c && d && e;
(a % b) * c;
a + (b % c);
(a << b) << c;
(a == b) != c;
(a & b) | c;
(a && b) ?? c;
function total() {
  return (
    firstQuantityWithALongName * firstPrice +
    secondQuantityWithALongName * secondPrice
  );
}
(
  aVeryLongConditionThatGoesOnAndOnAndOnAndOn ||
  anotherVeryLongConditionThatGoesOnAndOn
).length;
