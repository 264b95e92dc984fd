// Runs first in each context, and notes all that the code under check does to the world around it.
globalThis.__recording = (() => {
  const MOST_EVENTS = 2000; // a stand-in is always truthy, so `while (a) f()` would never end
  const DEEPEST = 3;
  const LONGEST_NAME = 200;
  const events = [];
  const standInNames = new WeakMap();
  const rendered = new WeakMap();

  function note(event) {
    if (events.length >= MOST_EVENTS) throw new RangeError("Too many events");
    events.push(event);
  }

  /** A value that allows anything. It notes its calls, and calls the functions that it is given. */
  function standIn(name) {
    const call = (values) => {
      note(`calls ${name}(${values.map((value) => describe(value))})`);
      values.forEach((value) => tryOut(value));
      return standIn(`${name}()`);
    };
    const proxy = new Proxy(function () {}, {
      apply: (_, __, values) => call(values),
      construct: (_, values) => call(values),
      set: (_, key, value) => (note(`sets ${name}.${String(key)} to ${describe(value)}`), true),
      get(_, key) {
        if (key === Symbol.toPrimitive) return () => name;
        if (key === Symbol.iterator)
          return () => [0, 1].map((i) => standIn(`${name}[${i}]`)).values();
        if (key === "then" || typeof key === "symbol") return undefined;
        return standIn(`${name}.${key}`.slice(-LONGEST_NAME));
      },
    });
    standInNames.set(proxy, name);
    return proxy;
  }

  /** A value as text. The source of a function or a pattern is left out, as fixes respell them. */
  function describe(value, depth = 0) {
    if (standInNames.has(value)) return standInNames.get(value);
    if (rendered.has(value)) return rendered.get(value);
    if (typeof value === "function") return `function ${value.name}/${value.length}`;
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value !== "object" || !value) return String(value);
    if (value instanceof Error) return value.name; // a message may quote the source
    if (depth > DEEPEST) return "...";
    const fields = Object.entries(Object.getOwnPropertyDescriptors(value));
    return `{${fields.map(([key, field]) => `${key}: ${describe(field.value, depth + 1)}`)}}`;
  }

  /** The factory for JSX. An element is known by the markup that it renders. */
  function element(tag, props, ...children) {
    const show = (child) => (typeof child === "string" ? child : describe(child));
    const inside = children.flat().map(show).join("");
    const name = typeof tag === "string" ? tag : describe(tag);
    const isFragment = tag === undefined || name.endsWith("Fragment");
    const result = { props, children };
    rendered.set(result, isFragment ? inside : `<${name} ${describe(props)}>${inside}</>`);
    return result;
  }

  /** Calls a function with stand-ins, or each function that an object or a class holds. */
  const tried = new WeakSet();
  let nesting = 0;
  function tryOut(value) {
    if (Object(value) !== value || standInNames.has(value) || tried.has(value)) return;
    if (nesting > DEEPEST || rendered.has(value)) return;
    tried.add(value);
    nesting++;
    try {
      const fields = Object.values(Object.getOwnPropertyDescriptors(value));
      if (typeof value === "function") callWithStandIns(value);
      fields.forEach((field) => tryOut(field.value));
    } catch (error) {
      note(`throws ${describe(error)}`);
    } finally {
      nesting--;
    }
  }

  function callWithStandIns(callee) {
    const values = ["first", "second", "third"].map(standIn);
    const isClass = Function.prototype.toString.call(callee).startsWith("class");
    const result = isClass ? new callee(...values) : callee.apply(standIn("this"), values);
    note(`${callee.name} returns ${describe(result)}`);
    if (result instanceof Promise) {
      const settle = (value) => note(`${callee.name} settles with ${describe(value)}`);
      result.then(settle, settle);
    }
    tryOut(result);
  }

  // What differs between runs is made the same.
  Math.random = () => 0.5;
  globalThis.Date = standIn("Date");
  globalThis.console = standIn("console");

  return {
    events,
    describe,
    element,
    standIn,
    standInFor(names) {
      for (const name of names) if (!(name in globalThis)) globalThis[name] = standIn(name);
    },
    callWrapped(wrapped) {
      const module = { exports: {} };
      return wrapped.call(module.exports, module.exports, standIn("require"), module, "/a.js", "/");
    },
    exercise(exported) {
      note(`gives ${describe(exported)}`);
      tryOut(exported);
    },
  };
})();
