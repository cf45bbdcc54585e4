const reported = /* @__PURE__ */ new WeakMap();
function warn(plugin, element, cause) {
  const causes = reported.get(element) ?? /* @__PURE__ */ new Set();
  if (!causes.has(cause)) console.warn(`Oriel ${plugin}: ${cause}`, element);
  reported.set(element, causes.add(cause));
}
function attempt(read) {
  try {
    return read();
  } catch {
  }
}
export {
  attempt,
  warn
};
//# sourceMappingURL=warn.js.map
