import { isConnected, matches } from "./dom.js";
import { idOf } from "./ids.js";
import { overrides, readOptions } from "./options.js";
import { shared } from "./shared.js";
import { byReference } from "./target.js";
import { warn } from "./warn.js";
const lifetimes = shared("lifetimes", /* @__PURE__ */ new Map());
function disposeRemoved() {
  for (const [lifetime, element] of lifetimes) {
    if (!isConnected(element)) lifetime.abort();
  }
}
function resolve(reference) {
  return typeof reference === "string" ? byReference(document, reference) : reference ?? null;
}
function defineInstances(name, selector, schema, create) {
  const instances = shared(`instances of ${name}`, /* @__PURE__ */ new WeakMap());
  function add(element) {
    const lifetime = new AbortController();
    const api = create(element, () => readOptions(name, schema, element), lifetime.signal);
    const instance = Object.assign(api, { dispose: () => lifetime.abort() });
    instances.set(element, instance);
    lifetimes.set(lifetime, element);
    lifetime.signal.onabort = () => {
      instances.delete(element);
      lifetimes.delete(lifetime);
      overrides.delete(element);
    };
    return instance;
  }
  return {
    name,
    options: schema,
    getInstance(reference) {
      const element = resolve(reference);
      return element && (instances.get(element) ?? null);
    },
    getOrCreateInstance(reference, options) {
      if (reference == null) return null;
      const element = resolve(reference);
      if (!element || !matches(element, selector)) {
        const given = typeof reference === "string" ? reference : idOf(reference);
        warn(name, element ?? document, `${given} matches no ${selector}`);
        return null;
      }
      if (options) overrides.set(element, { ...overrides.get(element), ...options });
      return instances.get(element) ?? add(element);
    }
  };
}
export {
  defineInstances,
  disposeRemoved
};
//# sourceMappingURL=instances.js.map
