import { entryOf, focusAnyway, focusFirst, tabStops } from "../../../behaviors/focus/focus.js";
import { addAttributes, closest, contains, matches, native } from "../../../core/dom.js";
import { on, onAbort } from "../../../core/events.js";
import { text } from "../../../core/options.js";
import { byFragment, byReference } from "../../../core/target.js";
import { attempt, warn } from "../../../core/warn.js";
import { partsOf, SCROLLER, TITLE } from "../parts.js";
import { defineAddOn, modalOf } from "./define.js";
const focusSchema = { initialFocus: text("auto"), returnFocus: text() };
const MARKUP = '.Modal[data-x-initial-focus],.Modal[data-x-return-focus],.Modal a[href*="#"]';
function lookUp(dialog, option, reference) {
  const target = attempt(() => partsOf(dialog, reference)[0]) ?? byReference(dialog, reference);
  if (!target) warn("modal", dialog, `data-x-${option}="${reference}" matches no element`);
  else if (native(target).tabIndex < 0) addAttributes(target, { tabindex: -1 });
  return target ? [target] : [];
}
function initialTargets(dialog, choice) {
  switch (choice.toLowerCase()) {
    case "auto":
      return [];
    case "title":
      return partsOf(dialog, TITLE);
    case "first":
      return tabStops(dialog).filter((stop) => !matches(stop, `.ModalHeader,${SCROLLER}`)).map(entryOf);
    case "content":
      return partsOf(dialog, ".ModalBody").flatMap(tabStops).map(entryOf);
    case "primary":
      return [...partsOf(dialog, "[data-x-primary]"), ...partsOf(dialog, ".ModalFooter__actions>*")];
    case "none":
      return [dialog];
    default:
      return lookUp(dialog, "initial-focus", choice);
  }
}
function followLinksOnPage(dialog, signal) {
  on(dialog, "click", signal, (event) => {
    const link = closest(event.target, 'a[href*="#"]:not([target],[download])');
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!(link instanceof HTMLAnchorElement) || opensElsewhere || event.defaultPrevented) return;
    const isThisPage = link.href.split("#")[0] === location.href.split("#")[0];
    const place = isThisPage ? byFragment(dialog, link.hash) : null;
    if (!place) return;
    event.preventDefault();
    if (contains(dialog, place)) {
      native(place).scrollIntoView();
      focusAnyway(place);
    } else {
      modalOf(dialog)?.hide("dismiss");
      if (signal.aborted) location.assign(link.href);
    }
  });
}
const ModalFocus = defineAddOn(
  "modalFocus",
  MARKUP,
  focusSchema,
  (dialog, options, { signal, focus }) => {
    focus.push(...initialTargets(dialog, options().initialFocus));
    onAbort(signal, () => {
      const { returnFocus } = options();
      if (returnFocus !== "") focusFirst(lookUp(dialog, "return-focus", returnFocus));
    });
    followLinksOnPage(dialog, signal);
  }
);
export {
  ModalFocus
};
//# sourceMappingURL=focus.js.map
