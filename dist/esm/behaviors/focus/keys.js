const TAKES_KEYS = ":read-write,select,[role=combobox],[role^=menu]";
function isTab(event) {
  return event.keyCode === 9;
}
function isUpOrDown({ key }) {
  return key === "ArrowUp" || key === "ArrowDown";
}
function isTyping({ key, ctrlKey, altKey, metaKey }) {
  return /^(.|Dead|Process)$/u.test(key) && !metaKey && (!ctrlKey || altKey);
}
function isTaken(event) {
  return event.defaultPrevented || event.isComposing || event.keyCode === 229;
}
export {
  TAKES_KEYS,
  isTab,
  isTaken,
  isTyping,
  isUpOrDown
};
//# sourceMappingURL=keys.js.map
