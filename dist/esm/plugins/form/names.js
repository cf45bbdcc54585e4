import { query, queryAll, setAttributes } from "../../core/dom.js";
import { oncePerRound } from "../../core/round.js";
const KINDS = ["errors", "leading", "general", "summaries", "help", "invalid"];
const NOTHING = ":not(*)";
const OWN = { errors: ".Field__error,[data-oriel-note=error]", summaries: ".ErrorSummary" };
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
function markOwnNames(form, { errors, leadingErrors, help }) {
  for (const [note, selector] of Object.entries({ error: errors, leading: leadingErrors, help })) {
    if (selector === "") continue;
    for (const element of queryAll(form, selector)) setAttributes(element, { "data-oriel-note": note });
  }
}
export {
  markOwnNames,
  namesIn
};
//# sourceMappingURL=names.js.map
