import { isConnected, matches } from './dom.js';
import { idOf } from './ids.js';
import { type Options, overrides, readOptions, type Schema } from './options.js';
import { shared } from './shared.js';
import { byReference } from './target.js';
import { warn } from './warn.js';

export type Instance<Api> = Api & {
  /** Closes the component and forgets it. Removing the element does the same, so this is rarely needed. */
  dispose(): void;
};

type Reference = Element | string | null | undefined;

export interface Instances<S extends Schema, Api, Accepted = Options<S>> {
  readonly name: string;
  readonly options: S;
  getInstance(reference: Reference): Instance<Api> | null;
  /** Warns and returns `null` when the reference is not this plugin's kind of element. */
  getOrCreateInstance(reference: Reference, options?: Partial<Accepted>): Instance<Api> | null;
}

const lifetimes = shared('lifetimes', new Map<AbortController, Element>());

/** Disposes of every instance whose element has left the page. */
export function disposeRemoved(): void {
  for (const [lifetime, element] of lifetimes) {
    if (!isConnected(element)) lifetime.abort();
  }
}

function resolve(reference: Reference): Element | null {
  return typeof reference === 'string' ? byReference(document, reference) : (reference ?? null);
}

/**
 * Keeps one instance for each element that matches `selector`, made on first use.
 * `create` gets a reader of the current options, and a signal that aborts on disposal.
 */
export function defineInstances<E extends HTMLElement, S extends Schema, Api extends object>(
  name: string,
  selector: string,
  schema: S,
  create: (element: E, options: () => Options<S>, lifetime: AbortSignal) => Api,
): Instances<S, Api> {
  const instances = shared(`instances of ${name}`, new WeakMap<Element, Instance<Api>>());

  function add(element: E): Instance<Api> {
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
        const given = typeof reference === 'string' ? reference : idOf(reference);
        warn(name, element ?? document, `${given} matches no ${selector}`);
        return null;
      }
      if (options) overrides.set(element, { ...overrides.get(element), ...options });
      return instances.get(element) ?? add(element as E);
    },
  };
}
