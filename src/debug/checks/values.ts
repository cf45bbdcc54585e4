import type { Check } from '../problem.js';

/** The kinds of input that take a value in one spelling only, whatever the page's language. */
const SPELLINGS: Record<string, string> = {
  date: '2027-03-04',
  'datetime-local': '2027-03-04T09:30',
  time: '09:30',
  month: '2027-03',
  week: '2027-W09',
  number: '1234.5',
};

export const droppedValue: Check = {
  name: 'dropped-value',
  selector: 'input[value]',
  inspect(element) {
    const { type, defaultValue } = element as HTMLInputElement;
    const spelling = SPELLINGS[type];
    if (spelling === undefined || defaultValue.trim() === '') return undefined;
    // The input itself may have been edited by now.
    const { value } = Object.assign(document.createElement('input'), { type, defaultValue });
    if (value !== '') return undefined;
    return `The browser dropped value="${defaultValue}", so saving would erase it. Print it as ${spelling}.`;
  },
};
