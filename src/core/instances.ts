import { type Options, overrides, readOptions, type Schema } from './options.js';
import { find } from './target.js';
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

const living = new Map<() => void, Element>();

/** Disposes of every instance whose element has left the page. */
export const disposeRemoved = (): void => living.forEach((element, dispose) => element.isConnected || dispose());

const resolve = (reference: Reference): Element =>
  (typeof reference === 'string' ? find(document, reference) : reference) as Element;

/**
 * Keeps one instance for each element that matches `selector`, made on first use.
 * `create` gets a reader of the current options, and a signal that aborts on disposal.
 */
export const defineInstances = <E extends HTMLElement, S extends Schema, Api extends object>(
  name: string,
  selector: string,
  schema: S,
  create: (element: E, options: () => Options<S>, lifetime: AbortSignal) => Api,
): Instances<S, Api> => {
  const instances = new WeakMap<Element, Instance<Api>>();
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
        const dispose = (): void => {
          if (!living.delete(dispose)) return;
          lifetime.abort();
          instances.delete(element);
          overrides.delete(element);
        };
        living.set(dispose, element);
        const api = create(element as E, () => readOptions(name, schema, element), lifetime.signal) as Instance<Api>;
        api.dispose = dispose;
        instances.set(element, api);
      }
      return instances.get(element) as Instance<Api>;
    },
  };
};
