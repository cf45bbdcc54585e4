// Ten times the input, for every plugin: what the work on many costs, against the same on a tenth as many.
import { oriel } from './libraries.js';
import { PLUGIN_MARKUP } from './markup.js';
import { type Measure, pageOf, repeat } from './measures.js';
import type { Scenario } from './scenarios.js';

const SIZE = 1000;

const BUDGET = 12;

/** 500 anchored buttons make idle frames too slow to count as rest, so the larger page pays for every wait. */
const OWN_BUDGETS: Partial<Record<string, number>> = { 'Enhance: `pageshow`': 20 };

/** As a script does that fills in or ticks every row. */
const CHANGE_EACH = `for (const field of scope.querySelectorAll('[id^=f]:is(input,select)')) {
  if (field.type === 'checkbox') field.checked = true;
  else if (field.type !== 'file') field.value = field.type === 'date' ? '2027-03-04' : 'Two';
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}`;

const STEPS = {
  connect: 'scope.innerHTML = html',
  '`pageshow`': `dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))`,
  'change each': CHANGE_EACH,
  reset: 'scope.firstChild.reset()',
};

const SELECT_ALL = (count: number): string => `<table class="Table">
  <thead><tr><th><input type="checkbox" aria-label="All" data-x-toggle="selectAll"></th></tr></thead>
  <tbody>${repeat(count, (id) => `<tr><td><input id="f${id}" type="checkbox" name="id" value="${id}"></td></tr>`)}</tbody></table>`;

const PIECES: Record<string, (count: number) => string> = {
  ...Object.fromEntries(Object.entries(PLUGIN_MARKUP).map(([name, piece]) => [name, (count) => repeat(count, piece)])),
  SelectAll: SELECT_ALL,
};

/** The plugins that act on a whole form are measured with one large one. */
const FORM_ATTRIBUTES: Record<string, string> = {
  Form: 'class="Form"',
  Enhance: 'class="Form" data-x-enhance',
  Guards: 'data-x-confirm-leave data-x-submit-once',
};

const hasFields = (name: string): boolean => /<(input|select) id="f/.test(PIECES[name]?.(1) ?? '');

const stepsOf = (name: string): [string, string][] => Object.entries(STEPS).slice(0, hasFields(name) ? undefined : 2);

const work =
  (name: string, divisor: number): Measure =>
  async (tab, size) => {
    await tab.open(pageOf(oriel, '<div id="scope"></div>'));
    const html = `<form ${FORM_ATTRIBUTES[name] ?? ''}>${PIECES[name]?.(size / divisor)}</form>`;
    await tab.page.evaluate((text) => void Object.assign(window, { html: text }), html);
    const times = [];
    for (const [, script] of stepsOf(name)) {
      times.push(await tab.time(() => tab.page.evaluate(`{ ${script} }; undefined`)));
    }
    return times;
  };

const paste =
  (divisor: number): Measure =>
  async (tab, size) => {
    const count = size / divisor;
    await tab.open(
      pageOf(
        oriel,
        '<select id="tags" multiple aria-label="Tags" data-x-toggle="select" data-x-chips data-x-create></select>',
      ),
    );
    await tab.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await tab.page.locator('.SelectBox').click();
    await tab.page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      repeat(count, (id) => `tag${id}\n`),
    );
    const time = await tab.time(() => tab.page.keyboard.press('ControlOrMeta+V'));
    const chosen = await tab.page.locator('#tags option:checked').count();
    if (chosen !== count) throw new Error(`Pasting ${count} tags chose ${chosen}`);
    return [time];
  };

const scenario = (titles: string[], size: number, measure: (divisor: number) => Measure): Scenario => ({
  key: 'growth',
  rows: titles.map((title) => [title, OWN_BUDGETS[title] ?? BUDGET]),
  size,
  mostRounds: 5,
  contestants: [{ name: oriel.name, measure: measure(1), baseline: measure(10) }],
});

/** A row's title is its plugin and its step, with a colon between them. */
export const growthScenarios: Scenario[] = [
  ...Object.keys(PIECES)
    .sort()
    .map((name) =>
      scenario(
        stepsOf(name).map(([step]) => `${name}: ${step}`),
        SIZE,
        (divisor) => work(name, divisor),
      ),
    ),
  scenario(['Select with chips: paste'], 500, paste),
];
