let results;
function inRound(work) {
  const outer = results;
  results = /* @__PURE__ */ new Map();
  work();
  results = outer;
}
function oncePerRound(work) {
  return (node) => {
    const known = results?.get(work) ?? /* @__PURE__ */ new WeakMap();
    results?.set(work, known);
    if (!known.has(node)) known.set(node, work(node));
    return known.get(node);
  };
}
export {
  inRound,
  oncePerRound
};
//# sourceMappingURL=round.js.map
