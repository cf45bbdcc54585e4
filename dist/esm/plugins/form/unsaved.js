const REFUSED = "data-oriel-refused";
const delivered = /* @__PURE__ */ new WeakSet();
export {
  REFUSED,
  delivered
};
//# sourceMappingURL=unsaved.js.map
