import { focusAnyway, focusFirst, tabStops } from "../../../behaviors/focus.js";
import { addAttributes } from "../../../core/dom.js";
import { on, onAbort } from "../../../core/events.js";
import { text } from "../../../core/options.js";
import { find } from "../../../core/target.js";
import { attempt, warn } from "../../../core/warn.js";
import { partsOf, SCROLLER, TITLE } from "../parts.js";
import { defineAddOn, modalOf } from "./define.js";
const schema = { initialFocus: text("auto"), returnFocus: text() };
const ModalFocus = defineAddOn("modalFocus", schema, (dialog, options, signal, focus) => {
  const lookUp = (name, reference) => {
    const target = attempt(() => partsOf(dialog, reference)[0]) ?? find(dialog, reference);
    if (!target) warn("modal", dialog, `data-x-${name}-focus="${reference}" matches no element`);
    else if (target.tabIndex < 0) addAttributes(target, { tabindex: -1 });
    return target ? [target] : [];
  };
  const { initialFocus } = options();
  const named = {
    auto: [],
    title: partsOf(dialog, TITLE),
    first: tabStops(dialog).filter((stop) => !stop.matches(`.ModalHeader,${SCROLLER}`)),
    content: partsOf(dialog, ".ModalBody").flatMap(tabStops),
    primary: [...partsOf(dialog, "[data-x-primary]"), ...partsOf(dialog, ".ModalFooter__actions>*")],
    none: [dialog]
  };
  focus.push(...named[initialFocus.toLowerCase()] ?? lookUp("initial", initialFocus));
  onAbort(signal, () => options().returnFocus && focusFirst(lookUp("return", options().returnFocus)));
  on(dialog, "keydown", signal, (event) => {
    if (event.target.matches(TITLE) && /^(Arrow[UD]|Page|Home|End| )/.test(event.key)) {
      focusFirst(partsOf(dialog, SCROLLER));
    }
  });
  on(dialog, "click", signal, (event) => {
    const fragment = event.target.closest('a[href^="#"]')?.getAttribute("href") ?? "";
    const place = find(dialog, fragment);
    if (!place || event.defaultPrevented) return;
    event.preventDefault();
    if (dialog.contains(place)) {
      place.scrollIntoView();
      focusAnyway(place);
    } else {
      modalOf(dialog)?.hide("dismiss");
      if (signal.aborted) location.hash = fragment;
    }
  });
});
export {
  ModalFocus
};
//# sourceMappingURL=focus.js.map
