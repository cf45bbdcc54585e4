const STORE = /* @__PURE__ */ Symbol.for("oriel");
function shared(name, initial) {
  const page = globalThis;
  page[STORE] ??= {};
  const store = page[STORE];
  store[name] ??= initial;
  return store[name];
}
function marksOf(node) {
  const marks = shared("marks", /* @__PURE__ */ new WeakMap());
  const own = marks.get(node) ?? /* @__PURE__ */ new Set();
  marks.set(node, own);
  return own;
}
function isFirstTime(node, mark) {
  const marks = marksOf(node);
  const isNew = !marks.has(mark);
  marks.add(mark);
  return isNew;
}
export {
  isFirstTime,
  marksOf,
  shared
};
//# sourceMappingURL=shared.js.map
