import { abandon } from "../../behaviors/fields/drafts.js";
import { followSaves, isTakenAlong, workIn } from "../../behaviors/fields/unsaved.js";
import { contains, matches, queryAll, rootOf } from "../../core/dom.js";
import { onAbort } from "../../core/events.js";
import { defineInstances } from "../../core/instances.js";
import { flag, text, words } from "../../core/options.js";
import { guardUnload, onAct } from "../../hosts/browser.js";
import { hear } from "../../hosts/index.js";
const FORMS = "form[data-x-confirm-leave]";
const schema = { confirmLeave: text(), leaveMessage: words("Leave this page? Your changes are not saved.") };
const guarded = /* @__PURE__ */ new Set();
const givenUp = /* @__PURE__ */ new Set();
const early = /* @__PURE__ */ new WeakSet();
const guards = defineInstances("confirmLeave", FORMS, schema, (form, options, lifetime) => {
  const work = workIn(form);
  if (early.delete(form)) work.catchUp();
  function question() {
    if (givenUp.has(form) || !matches(form, `${FORMS}:not(dialog:not([open]) *)`) || !work.isUnsaved()) {
      return void 0;
    }
    const { confirmLeave, leaveMessage } = options();
    const isOn = flag(true).parse(confirmLeave);
    if (isOn === void 0) return confirmLeave;
    return isOn ? leaveMessage : void 0;
  }
  guarded.add(form);
  onAbort(lifetime, () => [guarded, givenUp].forEach((forms) => forms.delete(form)));
  guardUnload(lifetime, (sent) => sent !== form && question() !== void 0);
  return { question };
});
function isIn(region, node) {
  const root = rootOf(node);
  return contains(region, node) || root instanceof ShadowRoot && isIn(region, root.host);
}
function isLost(form, leaving) {
  const { regions, isUnprompted, spares } = leaving;
  const isSpared = isUnprompted === true && spares !== void 0 && matches(form, `:is(${spares}),:is(${spares}) *`);
  return regions.some((region) => isIn(region, form)) && !isSpared && !isTakenAlong(form, leaving);
}
function mayLeave(leaving) {
  const lost = [...guarded].filter((form) => isLost(form, leaving));
  const question = lost.map((form) => guards.getInstance(form)?.question()).find((one) => one !== void 0);
  if (question !== void 0 && (leaving.isUnprompted === true || !window.confirm(question))) return false;
  if (question !== void 0) for (const form of lost) givenUp.add(form);
  lost.forEach(abandon);
  return true;
}
function guardAgain() {
  givenUp.clear();
}
const ConfirmLeave = {
  name: "confirmLeave",
  options: schema,
  markup: FORMS,
  attributeFilter: ["data-x-confirm-leave"],
  connect: { [FORMS]: (form) => void guards.getOrCreateInstance(form) },
  listen(_delegate, root) {
    for (const form of queryAll(root, FORMS)) early.add(form);
    followSaves(root);
    hear(root, "leaving", mayLeave);
    hear(root, "finished", guardAgain);
    onAct(void 0, guardAgain);
  }
};
export {
  ConfirmLeave
};
//# sourceMappingURL=confirm-leave.js.map
