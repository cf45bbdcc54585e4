// The fields that `data-x-source-with` names.
import { type Field, valuesOf } from '../../behaviors/fields/values.js';
import { remote } from '../../behaviors/lists/remote.js';
import { isConnected, matches, parentOf, queryAll, rootOf } from '../../core/dom.js';
import { idOf } from '../../core/ids.js';
import { readOptions } from '../../core/options.js';
import { byId } from '../../core/target.js';
import { attempt, warn } from '../../core/warn.js';
import { schema } from './options.js';

export const FIELDS = 'input,select,textarea';

/** The controls that depend on others, by the id that they name; under '' for any other selector. */
const dependents = new Map<string, Set<HTMLElement>>();

function referencesIn(sourceWith: string): string[] {
  return sourceWith.match(/[^,\s](?:[^,]*[^,\s])?/g) ?? [];
}

/** An id, or a selector, which may match several, as it does for radio buttons. */
function fieldsAt(host: HTMLElement, reference: string): Field[] {
  const named = byId(host, reference.replace(/^#/, ''));
  const found = named ? [named] : (attempt(() => queryAll(rootOf(host), reference)) ?? []);
  // Servers give the id of a group of radio buttons to the box around them.
  return found.flatMap((element) => (matches(element, FIELDS) ? [element as Field] : queryAll<Field>(element, FIELDS)));
}

export function valuesSentWith(host: HTMLElement, sourceWith: string): URLSearchParams {
  const values = new URLSearchParams();
  for (const reference of referencesIn(sourceWith)) {
    const fields = fieldsAt(host, reference).filter(({ name }) => name !== '');
    if (fields.length === 0) warn('source', host, `"${reference}" in data-x-source-with matches no field with a name`);
    for (const field of fields) {
      for (const value of valuesOf(field)) values.append(field.name, value);
    }
  }
  return values;
}

function dependentsAt(key: string): Set<HTMLElement> {
  const hosts = dependents.get(key) ?? new Set();
  for (const host of hosts) {
    if (!isConnected(host)) hosts.delete(host);
  }
  return hosts;
}

function referencesOf(host: HTMLElement): string[] {
  return referencesIn(readOptions('source', schema, host).sourceWith);
}

export function noteDependent(host: HTMLElement): void {
  for (const reference of referencesOf(host)) {
    const key = /^#([\w-]+)$/.exec(reference)?.[1] ?? '';
    dependents.set(key, dependentsAt(key).add(host));
  }
}

/** The fields are looked for at each change, since a swap may have replaced them. */
export function clearDependentsOf(field: HTMLElement): void {
  const keys = new Set(['']);
  for (let around: Element | null = field; around; around = parentOf(around)) keys.add(idOf(around));
  for (const host of [...keys].flatMap((key) => [...dependentsAt(key)])) {
    const fields = referencesOf(host).flatMap((reference) => fieldsAt(host, reference));
    if (host !== field && fields.includes(field as Field)) remote.clearers.get(host)?.();
  }
}
