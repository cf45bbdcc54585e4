import { ensureId, queryAll, rootOf, setDescribedBy } from "../core/dom.js";
import { onAbort } from "../core/events.js";
import { defineInstances } from "../core/instances.js";
import { find } from "../core/target.js";
import { warn } from "../core/warn.js";
const TEXTS = "[data-x-describes]";
const descriptions = defineInstances("describes", TEXTS, {}, (text, _options, lifetime) => {
  let described;
  const release = () => described && setDescribedBy(described, text.id, false);
  onAbort(lifetime, release);
  return {
    sync() {
      const reference = text.getAttribute("data-x-describes") ?? "";
      const target = find(text, reference);
      if (target !== described) release();
      described = target;
      if (target) setDescribedBy(target, ensureId(text), true);
      else warn("describes", text, `data-x-describes="${reference}" matches no element`);
    }
  };
});
const sync = (text) => descriptions.getOrCreateInstance(text)?.sync();
const Describes = {
  name: "describes",
  attributeFilter: ["data-x-describes"],
  connect: { [TEXTS]: sync },
  // A field that was swapped without its text is linked again by the time it is announced.
  listen: (delegate) => delegate("focusin", "[id]", (field) => queryAll(rootOf(field), TEXTS).forEach(sync))
};
export {
  Describes
};
//# sourceMappingURL=describes.js.map
