import { dropdownAddOns } from '../../behaviors/lists/dropdown.js';
import { type Row, rowsNamed } from '../../behaviors/lists/list.js';
import { remote } from '../../behaviors/lists/remote.js';
import { readOptions } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { clearDependentsOf, FIELDS, noteDependent } from './depends.js';
import { schema } from './options.js';
import { fetchNextPage, NO_PAGES } from './request.js';
import { searchServer } from './search.js';

export type { SourceOptions } from './options.js';

/** A name is looked for on this many pages, since longer ones that hold it may come first. */
const MOST_PAGES = 5;

async function lookUp(host: HTMLElement, name: string, signal: AbortSignal): Promise<Row[]> {
  const options = readOptions('source', schema, host);
  if (name.length < options.minLength) return [];
  let pages = NO_PAGES;
  do pages = await fetchNextPage(host, options, name, pages, signal);
  while (pages.next && pages.count < MOST_PAGES && rowsNamed(pages.rows, name).length === 0);
  return pages.rows;
}

/** Lets the server answer the search of a Select or an Autocomplete. */
export const Source: Plugin = {
  name: 'source',
  options: schema,
  markup: '[data-x-source],[data-x-config*=source]',
  attributeFilter: ['data-x-source-with'],
  connect: { '[data-x-source-with],[data-x-config*=source]': noteDependent },
  listen(delegate) {
    dropdownAddOns.set('source', searchServer);
    remote.lookUp = lookUp;
    delegate('change', FIELDS, clearDependentsOf);
  },
};
