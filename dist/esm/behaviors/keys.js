const isTab = (event) => event.keyCode === 9;
const isTyping = ({ key, ctrlKey, altKey, metaKey }) => /^(.|Dead|Process)$/u.test(key) && !metaKey && (!ctrlKey || altKey);
const isTaken = (event) => event.defaultPrevented || event.isComposing || event.keyCode === 229;
export {
  isTab,
  isTaken,
  isTyping
};
//# sourceMappingURL=keys.js.map
