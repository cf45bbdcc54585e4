import { focusFirst } from "../../behaviors/focus/focus.js";
import { isTaken } from "../../behaviors/focus/keys.js";
import { inlineStep } from "../../behaviors/lists/navigation.js";
import { format } from "../../behaviors/page/format.js";
import { CLOSE, createIconButton } from "../../behaviors/page/icons.js";
import { announce } from "../../behaviors/page/status.js";
import { closest, createElement, matches, onlyIf, queryAll, setAttributes } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { flag, readOptions, words } from "../../core/options.js";
import { addOns } from "./add-ons.js";
import { isReadOnly, removableOptions } from "./choice.js";
import { isLocked } from "./rows.js";
import { Select, SELECTS } from "./select.js";
import { sharedClassesOf } from "./trigger.js";
const chipsSchema = {
  chips: flag(false),
  clearable: flag(false),
  clearLabel: words("Clear"),
  removeLabel: words("Remove {label}"),
  addedMessage: words("{label} added"),
  removedMessage: words("{label} removed")
};
const MOST_SAID = 10;
function createFrame({ select, trigger, menu, chooser, lifetime }) {
  const options = () => readOptions("select", chipsSchema, select);
  const wanted = options();
  if (!wanted.chips && !wanted.clearable) return void 0;
  const box = createElement("div", { class: "SelectBox" });
  const clear = createIconButton(CLOSE, "", "SelectBox__clear");
  let chips = /* @__PURE__ */ new Map();
  let isPersons = false;
  function remove(chip) {
    if (!chip || chip.button.disabled) return;
    const all = [...chips.values()];
    if (matches(chip.button, ":focus")) focusFirst([all[all.indexOf(chip) + 1]?.button, trigger]);
    chooser.remove(chip.option);
  }
  function chipFor(option) {
    const { value, label } = option;
    const known = chips.get(value);
    if (known?.label === label) return Object.assign(known, { option });
    const button = createIconButton(CLOSE, "");
    button.tabIndex = -1;
    const chip = { element: createElement("span", { class: "Tag" }, label, button), button, option, label };
    button.onclick = (event) => {
      event.preventDefault();
      if (event.detail < 2) remove(chip);
    };
    return chip;
  }
  function announceChanges(before, after) {
    const { addedMessage, removedMessage } = options();
    const say = (some, others, message) => {
      const labels = some.filter((chip) => !others.has(chip)).map(({ label }) => label);
      return (labels.length > MOST_SAID ? [labels.length] : labels).map((label) => format(message, { label }, select));
    };
    const messages = [...say(after, new Set(before), addedMessage), ...say(before, new Set(after), removedMessage)];
    if (messages.length > 0) announce(box, messages.join(", "));
  }
  function drawChips(chosen, removeLabel) {
    const next = new Map(chosen.map((option) => [option.value, chipFor(option)]));
    for (const [value, chip] of chips) {
      if (next.get(value) !== chip) chip.element.remove();
    }
    if (isPersons) announceChanges([...chips.values()], [...next.values()]);
    isPersons = false;
    chips = next;
    const isFixed = select.disabled || isReadOnly(select);
    let following = trigger;
    for (const chip of [...chips.values()].reverse()) {
      setAttributes(chip.button, { "aria-label": format(removeLabel, { label: chip.label }) });
      chip.button.disabled = isFixed || isLocked(chip.option);
      if (chip.element.nextElementSibling !== following) following.before(chip.element);
      following = chip.element;
    }
  }
  function draw() {
    const { chips: wantsChips, clearable, clearLabel, removeLabel } = options();
    const hasChips = wantsChips && select.multiple;
    if (!hasChips && !clearable) return void 0;
    if (trigger.parentElement !== box) {
      const hadFocus = matches(trigger, ":focus");
      trigger.before(box);
      box.append(trigger, clear);
      setAttributes(trigger, { "data-oriel-generated": null });
      if (hadFocus) trigger.focus();
    }
    const chosen = Array.from(select.selectedOptions).filter(({ value }) => value !== "");
    drawChips(hasChips ? chosen : [], removeLabel);
    setAttributes(box, {
      class: [hasChips ? "SelectBox SelectBox--chips" : "SelectBox", ...sharedClassesOf(select)].join(" "),
      hidden: onlyIf(select.hidden !== false)
    });
    setAttributes(clear, {
      "aria-label": clearLabel,
      hidden: onlyIf(!clearable || removableOptions(select).length === 0 || select.disabled || isReadOnly(select))
    });
    return box;
  }
  function clearAll() {
    trigger.focus();
    chooser.clear();
  }
  function handleKey(event) {
    const all = [...chips.values()].filter(({ button }) => !button.disabled);
    const current = all.find(({ button }) => button === event.target);
    if (event.key === "Backspace" || event.key === "Delete") {
      if (all.length > 0) remove(current ?? all.at(-1));
      else if (clear.hidden === false) clearAll();
      return true;
    }
    if (!box.contains(event.target) || matches(trigger, "[aria-expanded=true]")) return false;
    const stops = [...all.map(({ button }) => button), trigger];
    if (current && event.key === "Home") return focusFirst([stops[0]]);
    if (current && event.key === "End") return focusFirst([trigger]);
    const step = inlineStep(event);
    return step !== 0 && focusFirst([stops[stops.indexOf(current?.button ?? trigger) + step]]);
  }
  const onKey = (event) => {
    const isEditingText = event.target instanceof HTMLInputElement && event.target.value !== "";
    const isHeldDeletion = event.repeat && inlineStep(event) === 0;
    if (box.isConnected && !isTaken(event) && !isEditingText && !isHeldDeletion && handleKey(event)) {
      event.preventDefault();
    }
  };
  for (const part of [box, menu]) on(part, "keydown", lifetime, onKey);
  on(clear, "click", lifetime, (event) => {
    event.preventDefault();
    clearAll();
  });
  on(box, "click", lifetime, (event) => {
    if (event.defaultPrevented || closest(event.target, "button")) return;
    event.preventDefault();
    trigger.click();
  });
  on(select, "input", lifetime, () => isPersons ||= chooser.isFiring());
  return draw;
}
const USES = ["chips", "clearable"].map((option) => `${SELECTS}[data-x-${option}],[data-x-config*=${option}],[name=oriel-config][content*=${option}]`).join();
const SelectChips = {
  name: "selectChips",
  options: chipsSchema,
  markup: USES,
  listen(_delegate, root) {
    addOns.frame = createFrame;
    for (const select of queryAll(root, "select")) Select.getInstance(select)?.sync();
  }
};
export {
  SelectChips
};
//# sourceMappingURL=chips.js.map
