const theResultOfTheComputation =
  someCondition && anotherCondition && yetAnotherConditionToCheck;
const aVeryLongVariableNameThatLeavesNoRoom =
  "and a string that is too long to fit beside it";
window.application.state.current =
  this.properties.configuration.defaults.initialState;
first =
  second =
  third =
  fourth =
    aValueThatMakesTheWholeChainTooLongForASingleLine + 1;
const {
  data = [],
  error: failure,
  isLoading,
} = useQueryWithALongName(theKeyOfTheQuery);
const dependency = require("a-package-with-a-name-that-is-far-too-long-to-fit-on-the-line");
const theEventThatTheServerSentMostRecently =
  await connection.pauseUntil(pollForEvent());
let a = 1,
  b,
  c = 2;
let d, e;
const short = {
  id: "a value that is long enough to overflow the line but follows a short key",
};
const remark = // why
  settings.value;
