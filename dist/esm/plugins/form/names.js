import { oncePerRound } from "../../core/round.js";
import { query } from "../../core/dom.js";
const KINDS = ["errors", "leading", "general", "summaries", "help", "invalid"];
const NOTHING = ":not(*)";
const OWN = { errors: ".Field__error", summaries: ".ErrorSummary" };
const known = /* @__PURE__ */ new WeakMap();
const readNames = oncePerRound((root) => {
  const form = query(root, ".Form");
  const style = form && getComputedStyle(form);
  const read = (kind) => style?.getPropertyValue(`--_${kind}`) ?? "";
  const entries = KINDS.map((kind) => [kind, read(kind) === "" ? OWN[kind] ?? NOTHING : read(kind)]);
  const names = Object.fromEntries(entries);
  if (read("errors") !== "") known.set(root, names);
  return names;
});
function namesIn(root) {
  return known.get(root) ?? readNames(root);
}
export {
  namesIn
};
//# sourceMappingURL=names.js.map
