import { attributeOf, closest, queryEvery, rootOf } from "../core/dom.js";
import { idOf } from "../core/ids.js";
import { oncePerRound } from "../core/round.js";
const labelsById = oncePerRound((root) => {
  const labels = /* @__PURE__ */ new Map();
  for (const label of queryEvery(root, "label[for]")) {
    const id = attributeOf(label, "for");
    labels.set(id, [...labels.get(id) ?? [], label]);
  }
  return labels;
});
function labelsOf(control) {
  const id = idOf(control);
  const around = closest(control, "label:not([for])");
  const named = id === "" ? [] : labelsById(rootOf(control)).get(id) ?? [];
  return around ? [around, ...named] : named;
}
export {
  labelsOf
};
//# sourceMappingURL=labels.js.map
