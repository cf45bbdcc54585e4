const ANY_CHANGE = ":root";
export {
  ANY_CHANGE
};
//# sourceMappingURL=plugin.js.map
