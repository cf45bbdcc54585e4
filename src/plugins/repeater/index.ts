import { focusFirst, rememberPlace } from '../../behaviors/focus/focus.js';
import { onSend } from '../../behaviors/actions/sending.js';
import { announce } from '../../behaviors/page/status.js';
import { onTrigger } from '../../behaviors/actions/triggers.js';
import { closest, onlyIf, parentOf, queryAll, type Root, rootOf, setAttributes } from '../../core/dom.js';
import { unlessPrevented } from '../../core/events.js';
import { readOptions } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { oncePerRound } from '../../core/round.js';
import { targetOf } from '../../core/target.js';
import { lists, schema } from './instance.js';
import { isMarked, ROW, setMarked } from './rows.js';

const ADD = '[data-x-toggle=repeater]';
const REMOVE = '[data-x-dismiss=repeater]';

type List = ReturnType<typeof lists.getInstance>;

function listOf(button: HTMLElement): List {
  return lists.getOrCreateInstance(targetOf('repeater', button));
}

function updateButton(button: HTMLElement): void {
  const list = targetOf('repeater', button);
  // Without a limit, the state is the author's.
  if (!list || readOptions('repeater', schema, list).max === Infinity) return;
  setAttributes(button, { 'aria-disabled': onlyIf(lists.getOrCreateInstance(list)?.isFull()) });
}

const updateButtons = oncePerRound((root: Root) => queryAll(root, ADD).forEach(updateButton));

function connectRow(row: HTMLElement): void {
  // A refused form comes back with the rows that were marked.
  if (isMarked(row) && queryAll(row, REMOVE).length > 0) setMarked(row, true);
}

function removeRow(button: HTMLElement): void {
  const row = targetOf('repeater', button, ROW);
  const list = row && (closest(parentOf(row), ':has(>template)') ?? parentOf(row));
  if (!row || !list) return;
  const root = rootOf(row);
  const focusNeighbour = rememberPlace(row);
  lists.getOrCreateInstance(list)?.remove(row);
  updateButtons(root);
  const adders = queryAll(root, ADD).filter((adder) => targetOf('repeater', adder) === list);
  if (!focusFirst(adders)) focusNeighbour();
  announce(list, readOptions('repeater', schema, list).removedMessage);
}

function listsIn(form: HTMLElement): List[] {
  return queryAll(form, `:has(>template,>${ROW})`).map(lists.getInstance);
}

/** Rows of a form that people add and remove. */
export const Repeater: Plugin = {
  name: 'repeater',
  options: schema,
  markup: `${ADD},${REMOVE}`,
  clicks: `${ADD},${REMOVE}`,
  attributeFilter: ['data-x-max', 'aria-disabled'],
  connect: {
    [ROW]: connectRow,
    [`${ADD},[data-x-max]:not(select)`]: (element: HTMLElement) => updateButtons(rootOf(element)),
  },
  listen(delegate) {
    onTrigger(delegate, ADD, (button) => listOf(button)?.add());
    onTrigger(delegate, REMOVE, removeRow);
    onSend(delegate, ({ form }) => listsIn(form).forEach((list) => list?.forget()));
    delegate('reset', 'form', (form, event) =>
      unlessPrevented(event, () => {
        for (const list of listsIn(form)) list?.reset();
        updateButtons(rootOf(form));
      }),
    );
  },
};
