const BEFORE_TRIGGERS = 1;
const BEFORE_ALL = 2;
function isPlugin(value) {
  return typeof value === "object" && value !== null && "name" in value;
}
export {
  BEFORE_ALL,
  BEFORE_TRIGGERS,
  isPlugin
};
//# sourceMappingURL=plugin.js.map
