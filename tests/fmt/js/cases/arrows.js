const identity = x => x, pair = (a, b) => ({ a, b }), pick = a => a ? b : c
const middleware = store => next => action => { return next(action) }
const curried = ({ first }) => second => third => first + second + third
const check = (someParameterWithALongName) => someParameterWithALongName.isValid && anotherCondition
app.use(request => request.authenticated ? continueWithTheRequest(request) : rejectTheRequest(request))
;(() => {})(); (a => b => { run() })(1); const both = () => (a, b), set = () => (a = b)
const aNameThatTakesUpTheWholeLineSoThatNothingElseCanFitAfterItAtAllNotEvenThis = a => b => c
