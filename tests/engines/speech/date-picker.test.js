import { after, before, test } from 'node:test';
import { example } from '../../support/server.js';
import { startOrca } from './orca.js';

let orca;
before(async () => (orca = await startOrca()));
after(() => orca?.close());

async function press(key, ...patterns) {
  orca.press(key);
  await orca.hear(...patterns);
}

/** Past the month, day and year of the browser's own field. */
async function tabToButton() {
  for (const part of [/Month/i, /Day/i, /Year/i]) await press('Tab', part);
  await press('Tab', /Change date, Thursday, March 18/, /opens dialog/);
}

test('a DatePicker says its dialog, each day, and what was picked', async () => {
  await orca.load(example('date-picker/due-date'));
  await tabToButton();
  await press('Return', /Choose date/, /Thursday, March 18, 2027/);
  await press('Right', /Friday, March 19, 2027/);
  await press('Return', /Change date, Friday, March 19, 2027/);
});

test('a date range asks for its last day', async () => {
  await orca.load(example('date-picker/range'));
  await tabToButton();
  await press('Return', /Thursday, March 18, 2027/);
  await press('Return', /Choose the last day/);
});
