import { focusFirst } from "../../behaviors/focus.js";
import { CLOSE, createIconButton } from "../../behaviors/icons.js";
import { isTaken } from "../../behaviors/keys.js";
import { inlineStep } from "../../behaviors/list-navigation.js";
import { announce, format } from "../../behaviors/status.js";
import { closest, createElement, matches, onlyIf, queryAll, setAttributes } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { flag, readOptions, words } from "../../core/options.js";
import { addOns } from "./instance.js";
import { OptionRow } from "./rows.js";
import { Select, SELECTS } from "./select.js";
const chipsSchema = {
  chips: flag(false),
  clearable: flag(false),
  clearLabel: words("Clear"),
  removeLabel: words("Remove {label}"),
  addedMessage: words("{label} added"),
  removedMessage: words("{label} removed")
};
function createFrame({ select, trigger, menu, chooser, lifetime }) {
  const options = () => readOptions("select", chipsSchema, select);
  const box = createElement("div", { class: "SelectBox" });
  const clear = createIconButton(CLOSE, "", "SelectBox__clear");
  let chips = /* @__PURE__ */ new Map();
  function remove(chip) {
    if (!chip || chip.button.disabled) return;
    const all = [...chips.values()];
    if (matches(chip.button, ":focus")) focusFirst([all[all.indexOf(chip) + 1]?.button, trigger]);
    chooser.set(new OptionRow(chip.option, [], false), false);
  }
  function chipFor(option) {
    const { value, label } = option;
    const known = chips.get(value);
    if (known?.label === label) return Object.assign(known, { option });
    const button = createIconButton(CLOSE, format(options().removeLabel, { label }));
    button.tabIndex = -1;
    const chip = { element: createElement("span", { class: "Tag" }, label, button), button, option, label };
    button.onclick = (event) => {
      event.preventDefault();
      remove(chip);
    };
    return chip;
  }
  function drawChips(chosen) {
    const next = new Map(chosen.map((option) => [option.value, chipFor(option)]));
    for (const [value, chip] of chips) {
      if (next.get(value) !== chip) chip.element.remove();
    }
    chips = next;
    let following = trigger;
    for (const chip of [...chips.values()].reverse()) {
      chip.button.disabled = matches(select, ":disabled") || matches(chip.option, ":disabled");
      if (chip.element.nextElementSibling !== following) following.before(chip.element);
      following = chip.element;
    }
  }
  function draw() {
    const { chips: wantsChips, clearable, clearLabel } = options();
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
    drawChips(hasChips ? chosen : []);
    setAttributes(box, {
      class: hasChips ? "SelectBox SelectBox--chips" : "SelectBox",
      hidden: onlyIf(select.hidden !== false)
    });
    setAttributes(clear, {
      "aria-label": clearLabel,
      hidden: onlyIf(!clearable || chosen.length === 0 || select.disabled)
    });
    return box;
  }
  function announceChange() {
    const before = [...chips.values()];
    draw();
    const after = [...chips.values()];
    const { addedMessage, removedMessage } = options();
    const say = (some, others, message) => some.filter((chip) => !others.includes(chip)).map(({ label }) => format(message, { label }));
    const messages = [...say(after, before, addedMessage), ...say(before, after, removedMessage)];
    if (messages.length > 0) announce(box, messages.join(", "));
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
    if (box.isConnected && !isTaken(event) && !isEditingText && !isHeldDeletion && handleKey(event))
      event.preventDefault();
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
  on(select, "input", lifetime, announceChange);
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
