import { contains, isConnected, matches, queryAll, rootOf, setAttributes } from "../../core/dom.js";
import { CAPTURE, on, onAbort } from "../../core/events.js";
import { GENERATED, onMorph, rememberElement } from "../../core/morph.js";
import { onPageChange } from "../../core/observe.js";
import { warn } from "../../core/warn.js";
import { attributesOf, identityOf } from "../actions/identity.js";
import { focusedNear, focusFirst, isFocusLost, rememberPlace } from "../focus/focus.js";
import { findTrigger, setExpanded } from "./expanded.js";
import { pushPopupLayer } from "./layers.js";
import { float, placementOf } from "./position.js";
import { createToggle } from "./show-and-hide.js";
import { setPopoverOpen } from "./top-layer.js";
function actionsOf(popup, trigger) {
  const controls = queryAll(popup, `a,button,form,[type=hidden]`).filter((control) => !matches(control, GENERATED));
  return JSON.stringify([identityOf(trigger), ...[popup, ...controls].map(attributesOf)]);
}
function onLeaving(parts, signal, hide) {
  const hideIfOutside = (event) => {
    const isModal = matches(event.target, "dialog");
    if (!isModal && parts().some((part) => event.composedPath().includes(part))) return;
    if (isModal && event.type === "pointerdown") event.stopPropagation();
    hide();
  };
  on(document, ["pointerdown", "focusin", "show.modal"], signal, hideIfOutside, CAPTURE);
  on(
    window,
    "blur",
    signal,
    () => setTimeout(() => {
      const frame = document.activeElement;
      if (!signal.aborted && matches(frame, "iframe") && !parts().some((part) => contains(part, frame))) hide();
    })
  );
}
function createPopup(parts) {
  const { name, popup, source = popup, lifetime } = parts;
  const state = createToggle(name, source, (signal, detail) => {
    let { trigger } = detail;
    let standing = new AbortController();
    const focusedBefore = focusedNear(popup);
    const focusNearTrigger = rememberPlace(trigger);
    function standBeside() {
      standing.abort();
      standing = new AbortController();
      const options = parts.options();
      const placement = placementOf(name, source, options, "bottom-start");
      setAttributes(popup, { popover: "manual" });
      setExpanded(trigger, true);
      float(popup, { trigger, anchor: parts.anchor?.(), placement, options, onLost: forceClose }, standing.signal);
    }
    function surviveMorphs() {
      const findSuccessor = rememberElement(trigger);
      let actions = actionsOf(popup, trigger);
      let findFocused;
      on(popup, "focusin", signal, ({ target }) => findFocused = rememberElement(target));
      onPageChange(popup, signal, () => actions = actionsOf(popup, trigger));
      onMorph(popup, signal, () => {
        trigger = findSuccessor() ?? trigger;
        if (!isConnected(trigger) || actions !== actionsOf(popup, trigger)) return forceClose();
        standBeside();
        parts.restore?.(trigger);
        focusFirst([findFocused?.()], { preventScroll: true });
      });
    }
    onAbort(signal, () => {
      const hadFocus = contains(popup, focusedNear(popup)) || isFocusLost();
      standing.abort();
      setPopoverOpen(popup, false);
      setExpanded(trigger, false);
      if (!hadFocus) return;
      const homes = parts.leavesFocus?.() === true ? [focusedBefore, trigger] : [trigger];
      const candidates = homes.filter((home) => home !== document.body);
      if (!focusFirst(candidates, { preventScroll: true })) focusNearTrigger();
    });
    standBeside();
    pushPopupLayer(popup, signal, () => {
      if (parts.goBack?.() !== true) hide();
    });
    onLeaving(() => [popup, parts.face?.() ?? trigger], signal, hide);
    if (!matches(popup, GENERATED)) surviveMorphs();
    parts.enter(signal, trigger);
  });
  function show(given) {
    if (state.isOpen || !isConnected(popup) || lifetime.aborted) return;
    const trigger = given ?? findTrigger(name, rootOf(popup), popup);
    if (trigger) state.open({ trigger });
    else warn(name, popup, "no trigger names it");
  }
  function hide() {
    state.close();
  }
  function forceClose() {
    state.forceClose();
  }
  onAbort(lifetime, forceClose);
  return {
    get isOpen() {
      return state.isOpen;
    },
    show,
    hide,
    toggle: (trigger) => state.isOpen ? hide() : show(trigger)
  };
}
export {
  createPopup
};
//# sourceMappingURL=popup.js.map
