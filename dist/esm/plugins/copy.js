import { onTrigger } from "../behaviors/actions/triggers.js";
import { focusedNear } from "../behaviors/focus/focus.js";
import { announce } from "../behaviors/page/status.js";
import { native, query, setAttributes } from "../core/dom.js";
import { emit } from "../core/events.js";
import { readOptions, words } from "../core/options.js";
import { targetOf } from "../core/target.js";
const TRIGGERS = "[data-x-toggle=copy]";
const MESSAGE_TIME = 2e3;
const schema = {
  copiedMessage: words("Copied"),
  failedMessage: words("Could not copy")
};
const timers = /* @__PURE__ */ new WeakMap();
function isField(element) {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}
function textIn(target) {
  if (isField(target)) return target.value;
  if (target instanceof HTMLSelectElement) return Array.from(target.selectedOptions, ({ value }) => value).join("\n");
  const text = native(target).innerText;
  const keepsSpaces = /^(pre|pre-wrap|break-spaces)$/.test(getComputedStyle(query(target, "pre") ?? target).whiteSpace);
  return keepsSpaces ? text.replace(/^\s*\n/, "").trimEnd() : text.trim();
}
function copyBySelecting(target, text) {
  if (isField(target)) target.select();
  else getSelection()?.selectAllChildren(target);
  let isCopied = false;
  function supplyText(event) {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
    isCopied = true;
  }
  document.addEventListener("copy", supplyText);
  document.execCommand("copy");
  document.removeEventListener("copy", supplyText);
  return isCopied;
}
async function write(target, text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelecting(target, text);
  }
}
function say(trigger, message) {
  const clear = () => setAttributes(trigger, { "data-x-copy-status": null });
  setAttributes(trigger, { "data-x-copy-status": message });
  announce(trigger, message);
  clearTimeout(timers.get(trigger));
  timers.set(trigger, window.setTimeout(clear, MESSAGE_TIME));
}
async function copy(trigger) {
  const target = targetOf("copy", trigger);
  if (!target) return;
  const text = textIn(target);
  const isCopied = await write(target, text);
  const { copiedMessage, failedMessage } = readOptions("copy", schema, trigger);
  if (isCopied && focusedNear(trigger) === target) trigger.focus();
  say(trigger, isCopied ? copiedMessage : failedMessage);
  if (isCopied) emit(trigger, "copied.copy", { text });
}
const Copy = {
  name: "copy",
  options: schema,
  markup: TRIGGERS,
  clicks: TRIGGERS,
  listen: (delegate) => onTrigger(delegate, TRIGGERS, (trigger) => void copy(trigger))
};
export {
  Copy
};
//# sourceMappingURL=copy.js.map
