import { attributeOf, isConnected, queryAll, rootOf } from "../core/dom.js";
import { onAbort } from "../core/events.js";
import { ensureId, setDescribedBy } from "../core/ids.js";
import { defineInstances } from "../core/instances.js";
import { onMorph } from "../core/morph.js";
import { watch } from "../core/observe.js";
import { byReference } from "../core/target.js";
import { warn } from "../core/warn.js";
const TEXTS = "[data-x-describes]";
const descriptions = defineInstances("describes", TEXTS, {}, (text, _options, lifetime) => {
  let link;
  function linkTo(target, id) {
    link = { target, id, lifetime: new AbortController() };
    onMorph(target, link.lifetime.signal, sync);
    onAbort(link.lifetime.signal, () => setDescribedBy(target, id, false));
  }
  function unlink() {
    link?.lifetime.abort();
    link = void 0;
  }
  function sync() {
    const reference = attributeOf(text, "data-x-describes");
    if (reference === null || !isConnected(text)) return unlink();
    const target = byReference(text, reference);
    const id = ensureId(text);
    if (link?.target !== target || link.id !== id) unlink();
    if (!target) return warn("describes", text, `data-x-describes="${reference}" matches no element`);
    if (!link) linkTo(target, id);
    setDescribedBy(target, id, true);
  }
  watch(text, lifetime, sync);
  onAbort(lifetime, unlink);
  return { sync };
});
function connectText(text) {
  descriptions.getOrCreateInstance(text)?.sync();
}
const Describes = {
  name: "describes",
  markup: TEXTS,
  attributeFilter: ["data-x-describes"],
  connect: { [TEXTS]: connectText },
  // A field that was swapped without its text is linked again by the time it is announced.
  listen: (delegate) => delegate("focusin", "[id]", (field) => queryAll(rootOf(field), TEXTS).forEach(connectText))
};
export {
  Describes
};
//# sourceMappingURL=describes.js.map
