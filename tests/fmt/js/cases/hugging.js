// Functions that are composed take a line each, though they would fit on one.
compose((a) => a, (b) => b);
pipe(source, map((row) => row.id));
pipe(source, map(toId));

// A list of numbers is not hugged after other arguments, since it fills its lines.
setLevels(channel, [1000, 2000, 3000, 4000, 5000, 6000, 7000, 8000, 9000, 10000]);
setLevels(channel, [lowestLevel, middlingLevel, higherLevel, highestLevel, peakLevel]);

// Nor is the last of two arguments of one kind.
merge({ depth: 1 }, { strategy: "replace", ignoreUndefined: true, keepsOrder: false });
merge(baseSettings, { strategy: "replace", ignoreUndefined: true, keepsOrder: false });

connect(store, (state) => (dispatch) => { dispatch(state); });
items.forEach(function ({ identifier, quantity, unitPrice, discount, currency, taxRate }) {});
items.forEach(function (identifier, quantity, unitPrice, discount, currency, taxRate) {});
items.forEach(thisValue, function (identifier, quantity, unitPrice, discount, currency) {});
new Visitor(function (identifier, quantity, unitPrice, discount, currency, taxRates) {});

// The first argument is hugged only before a short second one.
setTimeout(() => { tick(); }, delay * 2);
setTimeout(() => { tick(); }, -offset);
setTimeout(() => { tick(); }, pick(fast, slow));
setTimeout(() => { tick(); }, pick(of(fast)));
watch(() => { tick(); }, /^a$/);
watch(() => { tick(); }, `a${b}`);
watch(() => { tick(); }, import("a"));
