import { attributeOf, isConnected } from "../../core/dom.js";
import { idOf, isGeneratedId } from "../../core/ids.js";
import { shared } from "../../core/shared.js";
const drafts = shared("drafts", /* @__PURE__ */ new Map());
function likenessOf(form) {
  const id = idOf(form);
  return isGeneratedId(id) || id === "" ? attributeOf(form, "action") ?? "" : id;
}
function takeDraftFor(form) {
  const gone = [...drafts].filter(([old2]) => !isConnected(old2));
  const [old, saved] = gone.find(([one]) => likenessOf(one) === likenessOf(form)) ?? [];
  if (old) drafts.delete(old);
  return saved;
}
function abandon(form) {
  drafts.delete(form);
}
export {
  abandon,
  drafts,
  takeDraftFor
};
//# sourceMappingURL=drafts.js.map
