import { DISABLED } from "../behaviors/actions/triggers.js";
import { isTaken, TAKES_KEYS } from "../behaviors/focus/keys.js";
import {
  attributeOf,
  closest,
  contains,
  matches,
  native,
  parentOf,
  queryAll,
  queryEvery,
  setAttributes
} from "../core/dom.js";
import { on } from "../core/events.js";
import { findTarget } from "../core/target.js";
import { warn } from "../core/warn.js";
const TRIGGERS = "[data-x-hotkey]";
function modifierNamed(name) {
  const names = {
    mod: /Mac|iP/.test(navigator.platform) ? "Meta" : "Control",
    ctrl: "Control",
    meta: "Meta",
    alt: "Alt",
    shift: "Shift"
  };
  return Object.hasOwn(names, name) ? names[name] : void 0;
}
function hotkeysOf(trigger) {
  const given = attributeOf(trigger, "data-x-hotkey") ?? "";
  return (given.toLowerCase().match(/\S+/g) ?? []).flatMap((text) => {
    const names = text.split(/\+(?!$)/);
    const key = names.pop() ?? "";
    const modifiers = names.flatMap((name) => modifierNamed(name) ?? []);
    if (modifiers.length === names.length) return { modifiers, key };
    warn("hotkey", trigger, `data-x-hotkey="${given}" is not valid; use mod, ctrl, meta, alt or shift before a key`);
    return [];
  });
}
function isPressed({ modifiers, key }, event) {
  const isSign = /^[^a-z]$/.test(key) && !modifiers.includes("Shift");
  const compared = isSign ? ["Control", "Meta", "Alt"] : ["Control", "Meta", "Alt", "Shift"];
  const isByPlace = !/^[ -~]+$/.test(event.key) || event.altKey && !/^[a-z]$/i.test(event.key);
  const names = [event.key === " " ? "space" : event.key, isByPlace ? event.code.replace(/^(Key|Digit)/, "") : ""];
  return names.some((name) => name.toLowerCase() === key) && compared.every((one) => event.getModifierState(one) === modifiers.includes(one));
}
function isInReach(trigger, event) {
  const modal = closest(event.target, "dialog:modal") ?? queryEvery(document, "dialog:modal").at(-1);
  const isBehind = modal !== void 0 && !contains(modal, trigger) && findTarget(trigger) !== modal;
  return !isBehind && !matches(trigger, `${DISABLED},[inert] *`);
}
function choose(triggers, event) {
  const form = closest(event.target, "form");
  const shown = triggers.filter(isShown);
  return shown.find(
    (trigger) => form !== null && (trigger.form ?? closest(trigger, "form")) === form
  ) ?? shown[0] ?? triggers.find((trigger) => isShown(parentOf(closest(trigger, ".Menu") ?? trigger) ?? document.body));
}
function isShown(element) {
  if (matches(element, "[hidden] *,details:not([open])>:not(summary),details:not([open])>:not(summary) *")) {
    return false;
  }
  return matches(element, "body") || native(element).getClientRects().length > 0;
}
function clickTrigger(root, event) {
  if (isTaken(event) || event.repeat || !("key" in event)) return;
  const isPlain = !event.ctrlKey && !event.metaKey;
  const isTyping = matches(event.composedPath()[0], TAKES_KEYS);
  if ((isPlain || event.getModifierState("AltGraph")) && isTyping) return;
  const candidates = queryAll(root, TRIGGERS).filter(
    (one) => hotkeysOf(one).some((hotkey) => isPressed(hotkey, event)) && isInReach(one, event)
  );
  const trigger = choose(candidates, event);
  if (!trigger) return;
  event.preventDefault();
  if (matches(trigger, ":read-write,select")) native(trigger).focus();
  if (!matches(trigger, "select,:read-write:not([data-x-toggle])")) native(trigger).click();
}
function announceHotkeys(trigger) {
  const names = hotkeysOf(trigger).map(
    ({ modifiers, key }) => [...modifiers, key.replace(/^./, (first) => first.toUpperCase())].join("+")
  );
  if (names.length > 0) setAttributes(trigger, { "aria-keyshortcuts": names.join(" ") });
}
const Hotkey = {
  name: "hotkey",
  markup: TRIGGERS,
  attributeFilter: ["data-x-hotkey", "aria-keyshortcuts"],
  connect: { [TRIGGERS]: announceHotkeys },
  listen: (_delegate, root) => on(root, "keydown", void 0, (event) => clickTrigger(root, event))
};
export {
  Hotkey
};
//# sourceMappingURL=hotkey.js.map
