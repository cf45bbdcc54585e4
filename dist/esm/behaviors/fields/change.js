function emitChange(field) {
  field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  field.dispatchEvent(new Event("change", { bubbles: true }));
}
export {
  emitChange
};
//# sourceMappingURL=change.js.map
