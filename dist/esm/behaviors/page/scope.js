function scopeClassAt(element) {
  const name = getComputedStyle(element).getPropertyValue("--_scope").trim();
  return name === "" ? "x-scope" : name;
}
export {
  scopeClassAt
};
//# sourceMappingURL=scope.js.map
