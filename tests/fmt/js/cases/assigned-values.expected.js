const {
  name: displayName,
  age,
  ...otherProperties
} = loadTheProfileOfTheCurrentUser(id);
const { ...everything } = source,
  { first, second, third, ...others } = source;
window.handler =
  module.handler =
  exports.handler =
    (request) => (response) => {
      send();
    };
register(
  (firstDependency) => (secondDependency) => (thirdDependency) => (fourthOne) =>
    1,
  2,
);
const table = {
  make: [
    (firstDependency) => (secondDependency) => (thirdDependency) => (fourth) =>
      1,
  ],
};
label = (
  isTheFirstVisitOfThisUser
    ? theWelcomeMessageForNewUsers
    : theUsualGreetingText
).trim();
label = new (
  isTheFirstVisitOfThisUser
    ? TheWelcomeMessageForNewUsers
    : TheUsualGreetingText
)();
registry.Widget = class extends (
  namespaces.of.the.application.components.base.AbstractWidgetBase
) {};
function configure({
  retries,
  timeout,
  backoff,
  jitter,
  onFailure,
  onSuccess,
  signal,
} = {}) {}
const tall = ready /* a comment
  of two lines */
  ? a
  : b;
