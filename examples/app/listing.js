import { isDate, textOf } from './http.js';
import { PEOPLE, STATUSES } from './sample-data.js';

const PAGE_SIZE = 8;
const SORT = /^-?(name|progress|due)$/;

const collator = new Intl.Collator('en', { numeric: true });

/** One page of the projects, as the query filters and sorts them. */
export function listingOf(projects, query) {
  const status = Object.hasOwn(STATUSES, textOf(query, 'status')) ? textOf(query, 'status') : '';
  const [from, to] = [textOf(query, 'from'), textOf(query, 'to')].map((text) => (isDate(text) ? text : ''));
  const sort = SORT.exec(textOf(query, 'sort'))?.[0] ?? 'name';
  const [field, sign] = sort.startsWith('-') ? [sort.slice(1), -1] : [sort, 1];
  const matches = projects
    .filter((project) => !status || project.status === status)
    .filter(({ due }) => due >= from && (!to || due <= to))
    .sort((a, b) => sign * collator.compare(a[field], b[field]));
  const pages = Math.max(1, Math.ceil(matches.length / PAGE_SIZE));
  const page = Math.min(Math.max(parseInt(textOf(query, 'page')) || 1, 1), pages);
  const offset = (page - 1) * PAGE_SIZE;
  const rows = matches.slice(offset, offset + PAGE_SIZE);
  const filter = new URLSearchParams({ status, from, to }).toString();
  const ids = rows.map(({ id }) => id);
  return { status, from, to, filter, sort, page, pages, offset, total: matches.length, rows, ids };
}

export const countsOf = (projects) =>
  Object.fromEntries(Object.keys(STATUSES).map((key) => [key, projects.filter(({ status }) => status === key).length]));

const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const search = (projects, words) =>
  projects.filter(({ name }) => fold(name).includes(fold(words))).slice(0, PAGE_SIZE);

/** The answer that a Select with `data-x-source` expects. */
export const searchPeople = (words) =>
  Object.entries(PEOPLE)
    .filter(([, { name }]) => fold(name).includes(fold(words)))
    .map(([value, { name }]) => ({ value, label: name }));
