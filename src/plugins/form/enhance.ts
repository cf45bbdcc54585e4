// Writes on bare controls the attributes that an author would have written. Their own plugins do the rest.
import {
  addAttributes,
  attributeOf,
  type Attributes,
  closest,
  matches,
  onlyIf,
  queryAll,
  type Root,
  rootOf,
} from '../../core/dom.js';
import { defineInstances } from '../../core/instances.js';
import { GENERATED, onMorph } from '../../core/morph.js';
import { flag, type Option, readOptions, text } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { itemsOf } from '../../core/printed.js';
import { oncePerRound } from '../../core/round.js';
import { findTarget } from '../../core/target.js';

/** The controls that each plugin takes. */
const KINDS = {
  select: 'select',
  datePicker: 'input:is([type=date],[type=datetime-local])',
  password: 'input[type=password]:not(toggle-password *)',
  fileDrop: 'input[type=file]:not(.FileDrop *,.InputGroup *,[hidden])',
};

type Kind = keyof typeof KINDS;

const ALL_KINDS = Object.keys(KINDS) as Kind[];
const CONTROLS = `:is(${Object.values(KINDS).join()})`;
const BARE = `${CONTROLS}:not([data-x-toggle],.sr-only,${GENERATED} *)`;
const SCOPES = '[data-x-enhance]';

/** Up to this many options are quicker to look through than to search. */
const SHORT_LIST = 10;

/** Django's `born_month` and Rails' `born(2i)`. */
const DATE_PART = /(_day|_month|_year|\(\di\)]?)$/;

const kinds: Option<Kind[]> = {
  fallback: [],
  allowed: `true, false or any of ${ALL_KINDS.join(', ')}`,
  parse(given) {
    const isOn = flag(false).parse(given);
    if (isOn !== undefined) return isOn ? ALL_KINDS : [];
    const names = itemsOf(given.toLowerCase());
    const named = names.map((name) => ALL_KINDS.find((kind) => kind.toLowerCase() === name));
    return named.every((kind) => kind !== undefined) ? named : undefined;
  },
};

const schema = { enhance: kinds };

const kindsIn = oncePerRound((scope: Element) => readOptions('form', schema, scope).enhance);

const fieldsWithOwnButton = oncePerRound(
  (root: Root) => new Set(queryAll(root, `button[data-x-toggle=password]:not(${GENERATED})`).map(findTarget)),
);

function isDatePart(select: HTMLSelectElement): boolean {
  return DATE_PART.test(select.name) && matches(select, ':has(+select),select+*');
}

/** Nothing for a select that is better left to the browser. */
function attributesOfSelect(select: HTMLSelectElement): Attributes | undefined {
  if (isDatePart(select) || (!select.multiple && select.size > 1)) return undefined;
  // With these as the fallbacks, whatever the select or the page says about them wins.
  const wishes = {
    search: flag(select.length > SHORT_LIST),
    chips: flag(true),
    create: flag(false),
    clearable: flag(false),
    drilldown: flag(false),
    source: text(),
  };
  const { search, chips, create, clearable, drilldown, source } = readOptions('select', wishes, select);
  if (!(select.multiple || search || create || clearable || drilldown || source !== '')) return undefined;
  return {
    'data-x-search': onlyIf(search),
    'data-x-chips': onlyIf(chips && select.multiple),
    'data-x-toggle': 'select',
  };
}

function attributesOf(control: HTMLElement): Attributes | undefined {
  const scope = closest(control, `${SCOPES},form`) ?? (control as HTMLInputElement).form;
  if (!scope) return undefined;
  // A form that says nothing follows what is around it.
  const kind = kindsIn(closest(scope, SCOPES) ?? scope).find((name) => matches(control, KINDS[name]));
  if (kind === undefined) return undefined;
  if (control instanceof HTMLSelectElement) return attributesOfSelect(control);
  if (kind === 'password' && fieldsWithOwnButton(rootOf(control)).has(control)) return undefined;
  return { 'data-x-toggle': kind };
}

// The attributes are back before any plugin can miss them, so an open list or calendar outlasts a morph.
const enhanced = defineInstances('enhance', CONTROLS, {}, (control: HTMLElement, _options, lifetime) => {
  onMorph(control, lifetime, () => enhance(control));
  return {};
});

function enhance(control: HTMLElement): void {
  const attributes = attributeOf(control, 'data-x-toggle') === null ? attributesOf(control) : undefined;
  if (!attributes) return;
  enhanced.getOrCreateInstance(control);
  addAttributes(control, attributes);
}

/** Gives a form's bare selects, dates, passwords and file inputs their plugins. */
export const Enhance: Plugin = {
  name: 'enhance',
  options: schema,
  markup: `${SCOPES},form[data-x-config*=enhance],meta[name=oriel-config][content*=enhance]`,
  attributeFilter: ['data-x-enhance'],
  connect: {
    [BARE]: enhance,
    [SCOPES]: (scope: HTMLElement) => queryAll(scope, BARE).forEach(enhance),
  },
};
