const scopeClassAt = (element) => getComputedStyle(element).getPropertyValue("--_scope").trim() || "x-scope";
export {
  scopeClassAt
};
//# sourceMappingURL=scope.js.map
