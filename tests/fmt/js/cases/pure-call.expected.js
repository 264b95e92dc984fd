const now = (/* @__PURE__ */ new Date()).getTime();
