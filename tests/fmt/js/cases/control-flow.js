if (a) b; else if (c) { d } else e
for (let i = 0, n = items.length; i < n; i++) run(i); for (;;) {} for (const key in object) {}
for await (const line of lines) { print(line) } for (var a = ("b" in c);;);
outer: while (true) { do { continue outer } while (false); break }
switch (kind) { case "a": case "b": run(); break

  case "c": { stop() } default: }
try { risky() } catch (error) {} finally { close() }
function* numbers() { yield; yield* more(); throw new Error("done") }
