const DISABLED = ":disabled,[aria-disabled=true]";
const onTrigger = (delegate, selector, handler) => {
  delegate("click", selector, (trigger, event) => {
    if (event.defaultPrevented) return;
    if (trigger.matches(":not([type]),[popovertarget]")) event.preventDefault();
    if (!trigger.matches(DISABLED)) handler(trigger);
  });
};
export {
  DISABLED,
  onTrigger
};
//# sourceMappingURL=triggers.js.map
