setTimeout(function () {
  done();
}, 500);
items.reduce((total, item) => {
  return total + item.price;
}, 0);
server.listen(portFromTheEnvironment, hostFromTheEnvironment, () => {
  console.log("listening");
});
const handler = createHandler({
  retries: 3,
  timeout: 1000,
  onError: (error) => report(error),
});
useEffect(() => {
  subscribe(channel);
}, [channel, options.retries]);
compose(
  map((item) => item.id),
  filter(Boolean),
);
const Connected = connect(
  mapStateToProps,
  mapDispatchToProps,
  mergeTheseProps,
  options,
)(Component);
promise.then(
  (resultWithAVeryLongName, anotherParameterWithALongName, andOneMore) => {
    use();
  },
);
scheduler.schedule(function (
  firstParameterWithALongName,
  secondParameterWithALongName,
) {
  work();
}, delay);
it("keeps the title and the callback on one line, however long the title happens to be", async () => {
  await run();
});
beforeEach(inject((
  firstServiceWithAVeryLongName,
  secondServiceWithAVeryLongName,
) => {
  start();
}));
const lazy =
  await import("./a/module/with/a/path/that/is/far/too/long/to/fit/on/one/line/of/code.js");
define([
  "jquery",
  "lodash",
  "backbone",
  "marionette",
  "handlebars",
  "moment",
], function ($, _) {
  start();
});
call(
  first,

  second,
);
