import { overrides, readOptions } from "./options.js";
import { find } from "./target.js";
import { warn } from "./warn.js";
const living = /* @__PURE__ */ new Map();
const disposeRemoved = () => living.forEach((element, dispose) => element.isConnected || dispose());
const resolve = (reference) => typeof reference === "string" ? find(document, reference) : reference;
const defineInstances = (name, selector, schema, create) => {
  const instances = /* @__PURE__ */ new WeakMap();
  return {
    name,
    options: schema,
    getInstance: (reference) => instances.get(resolve(reference)) ?? null,
    getOrCreateInstance(reference, options) {
      const element = resolve(reference);
      if (!element?.matches(selector)) {
        if (reference) warn(name, element ?? document, `${element?.id ?? reference} matches no ${selector}`);
        return null;
      }
      overrides.set(element, { ...overrides.get(element), ...options });
      if (!instances.has(element)) {
        const lifetime = new AbortController();
        const dispose = () => {
          if (!living.delete(dispose)) return;
          lifetime.abort();
          instances.delete(element);
          overrides.delete(element);
        };
        living.set(dispose, element);
        const api = create(element, () => readOptions(name, schema, element), lifetime.signal);
        api.dispose = dispose;
        instances.set(element, api);
      }
      return instances.get(element);
    }
  };
};
export {
  defineInstances,
  disposeRemoved
};
//# sourceMappingURL=instances.js.map
