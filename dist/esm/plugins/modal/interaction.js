import { valueOf } from "../../behaviors/actions/triggers.js";
import { entryOf, focusFirst } from "../../behaviors/focus/focus.js";
import { isTab } from "../../behaviors/focus/keys.js";
import { hasOwnPopover } from "../../behaviors/overlays/layers.js";
import { matches, rootOf } from "../../core/dom.js";
import { CAPTURE, on, unlessPrevented } from "../../core/events.js";
import { settingOf } from "../../core/forms.js";
import { watch } from "../../core/observe.js";
import { wrapTab } from "./focus.js";
import { ERRORS, isOwn, partsOf, SCROLLER, TITLE } from "./parts.js";
function closeOnBackdrop(dialog, options, hide, signal) {
  let isOnBackdrop = false;
  on(dialog, "pointerdown", signal, (event) => {
    const isOffScrollbar = event.offsetX > 0 && event.offsetX < dialog.clientWidth;
    isOnBackdrop = event.target === dialog && isOffScrollbar && !hasOwnPopover(dialog, event);
  });
  on(dialog, "pointerup", signal, (event) => isOnBackdrop &&= event.target === dialog);
  on(dialog, "click", signal, (event) => {
    if (!isOnBackdrop || event.detail !== 1 || matches(dialog, "[closedby]:not([closedby=any i])")) return;
    if (options().closeOnBackdropClick && !options().backdropCloseDisabled) hide("backdrop");
  });
}
function answerKeys(dialog, signal) {
  on(dialog, "keydown", signal, (event) => {
    if (event.defaultPrevented || !isOwn(dialog, event.target)) return;
    if (isTab(event)) wrapTab(dialog, event);
    const isScrollKey = /^(ArrowUp|ArrowDown|PageUp|PageDown|Home|End| )$/.test(event.key);
    if (isScrollKey && matches(event.target, TITLE)) focusFirst(partsOf(dialog, SCROLLER));
  });
}
function answerSubmits(dialog, hide, signal) {
  let isAwaitingAnswer = false;
  on(dialog, "input", signal, () => isAwaitingAnswer = false);
  watch(dialog, signal, () => {
    if (isAwaitingAnswer && focusFirst(partsOf(dialog, ERRORS).map(entryOf))) isAwaitingAnswer = false;
  });
  const onSubmit = (event) => {
    if (!isOwn(dialog, event.target)) return;
    isAwaitingAnswer = true;
    const { submitter, target: form } = event;
    if (settingOf("method", form, submitter).toLowerCase() !== "dialog") return;
    unlessPrevented(event, () => {
      event.preventDefault();
      hide("submit", valueOf(submitter));
    });
  };
  on(rootOf(dialog), "submit", signal, onSubmit, CAPTURE);
}
export {
  answerKeys,
  answerSubmits,
  closeOnBackdrop
};
//# sourceMappingURL=interaction.js.map
