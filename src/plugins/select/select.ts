import { matches, native } from '../../core/dom.js';
import { defineInstances, type Instances } from '../../core/instances.js';
import { languages } from '../../core/language-store.js';
import { langAt } from '../../core/languages.js';
import { GENERATED } from '../../core/morph.js';
import type { Plugin } from '../../core/plugin.js';
import { createSelect } from './instance.js';
import { schema, type SelectOptions } from './options.js';
import type { SelectApi } from './types.js';

export const SELECTS = '[data-x-toggle=select]';

const selects = defineInstances('select', 'select', schema, createSelect);

/** The selects that markup, and not a call, has enhanced, each with the state of its language at the time. */
const connected = new WeakMap<Element, string>();

function connectSelect(select: HTMLElement): void {
  if (matches(select, SELECTS)) {
    const language = `${langAt(select)} of ${languages.size}`;
    const isTranslated = connected.get(select) !== language;
    connected.set(select, language);
    const instance = selects.getInstance(select);
    if (!instance) selects.getOrCreateInstance(select);
    // An instance hears of changes by itself, but not that its select was moved away from its trigger, or translated.
    else if (isTranslated || !matches(native(select).nextElementSibling, GENERATED)) instance.sync();
  } else if (connected.delete(select)) {
    selects.getInstance(select)?.dispose();
  }
}

export const Select: Plugin & Instances<typeof schema, SelectApi, SelectOptions> = {
  ...selects,
  markup: SELECTS,
  attributeFilter: ['data-x-toggle'],
  connect: { [`${SELECTS},[data-oriel-replaced]`]: connectSelect },
};
