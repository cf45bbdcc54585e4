function onTrigger(delegate, selector, handler) {
  delegate("click", selector, (trigger, event) => {
    if (event.defaultPrevented) return;
    if (!trigger.matches("[type]:not([popovertarget])")) event.preventDefault();
    if (!trigger.matches(":disabled,[aria-disabled=true]")) handler(trigger);
  });
}
export {
  onTrigger
};
//# sourceMappingURL=triggers.js.map
