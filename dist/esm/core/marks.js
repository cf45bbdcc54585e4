const isFirstTime = (node, mark) => !node._oriel?.has(mark) && (node._oriel ??= /* @__PURE__ */ new Set()).add(mark);
export {
  isFirstTime
};
//# sourceMappingURL=marks.js.map
