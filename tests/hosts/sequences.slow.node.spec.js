// Random sequences of typing, sending, deleting and leaving, against a model of what the person has not saved yet.
import fc from 'fast-check';
import { expect } from '../support/fixtures.js';
import { answerQuestion } from '../support/questions.js';
import { HOSTS } from './hosts.js';
import { gate, test } from './notes.js';

test.use({ freshTab: true });

const STEPS = ['type', 'type', 'undo', 'save', 'save twice', 'refused save', 'look up', 'delete', 'keep', 'leave'];
const sequences = fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.constantFrom('a', 'b')), {
  minLength: 9,
  maxLength: 9,
});

async function run(page, host, notes, steps) {
  const { app, dialogs } = notes;
  const model = { shown: { a: 'A', b: 'B' }, refused: new Set(), saves: [], deletions: 0 };
  const isUnsaved = (name) => model.shown[name] !== app.stored[name] || model.refused.has(name);
  const expectQuestion = () => expect.poll(() => dialogs.asked.splice(0)).toHaveLength(1);
  let edits = 0;

  async function type(name, text) {
    await notes.field(name).click();
    await notes.field(name).fill(text);
    model.shown[name] = text;
  }

  /** Tells whether the press gets through. The person always answers Stay. */
  async function send(name, press, arrived) {
    const isStopped = host.sendsLeave && isUnsaved(name === 'a' ? 'b' : 'a');
    if (isStopped) await notes.press(name, 'Save').then(expectQuestion);
    else await arrived(press);
    return !isStopped;
  }

  async function save(name, answer, press = () => notes.press(name, 'Save')) {
    app.answer = answer;
    if (!(await send(name, press, (act) => notes.reprinted(name, act)))) return;
    model.saves.push(`${name}:${model.shown[name]}`);
    model.refused[answer === 'refuse' ? 'add' : 'delete'](name);
  }

  async function answerDeletion(label) {
    await page.getByRole('button', { name: 'Delete' }).click();
    await answerQuestion(page, label);
  }

  const actions = {
    type: (name) => type(name, `edit ${++edits}`),
    undo: (name) => type(name, app.stored[name]),
    save: (name) => save(name, 'accept'),
    'refused save': (name) => save(name, 'refuse'),
    'save twice': (name) =>
      save(name, 'accept', async () => {
        app.gate = gate();
        await page.locator(`#${name} .Button`).dblclick({ noWaitAfter: true, force: true });
        app.gate.open();
      }),
    async 'look up'(name) {
      if (!host.button) return;
      const count = () => app.lookUps;
      const before = count();
      await send(
        name,
        () => notes.press(name, 'Look up'),
        (act) => act().then(() => expect.poll(count).toBe(before + 1)),
      );
    },
    async delete() {
      await answerDeletion('OK');
      model.deletions++;
    },
    keep: () => answerDeletion('Cancel'),
    async leave() {
      if (!['a', 'b'].some(isUnsaved)) return;
      await page.getByRole('link', { name: "Host's link" }).click({ noWaitAfter: true });
      await expectQuestion();
    },
  };

  for (const [step, name] of [...steps, ['leave']]) {
    await actions[step](name);
    await notes.idle();
    await expect.poll(() => app.deletions, 'no action without its yes').toBe(model.deletions);
    expect(app.saves, 'no save twice').toEqual(model.saves);
    for (const one of ['a', 'b']) await expect(notes.field(one), 'no edit lost').toHaveValue(model.shown[one]);
    expect(dialogs.asked, 'no needless question').toEqual([]);
  }
}

Object.entries(HOSTS).forEach(([hostName, host], index) => {
  test(`${hostName}: no action without its yes, no save twice, no edit lost unasked`, async ({ page, openNotes }) => {
    const property = fc.asyncProperty(sequences, async (steps) => {
      const notes = await openNotes(host);
      await run(page, host, notes, steps);
    });
    await fc.assert(property, { seed: 21 + index, numRuns: 3, endOnFailure: true });
  });
});
