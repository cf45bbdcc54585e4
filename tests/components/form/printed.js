// What holds for the form of tests/apps/stacks/print_forms.py, in each layout of each version of Django.
import { boxOf, expect } from '../../support/fixtures.js';
import { SUMMARY } from './markup.js';

export const PLACES = {
  page: (rows, attributes) => `<form class="Form p-4 ${attributes}>${rows}</form>`,
  card: (rows, attributes) =>
    `<form class="Form ${attributes}><div class="Card"><div class="Card__body">${rows}</div></div></form>`,
  modal: (rows, attributes) => `<dialog class="Modal" aria-label="Member" data-x-open>
    <form class="ModalDialog Form ${attributes}><div class="ModalBody">${rows}</div></form></dialog>`,
};

const REQUIRED = 'This field is required.';
const LABELS = 'Name City Password Country Languages Joined Born Notes Level Instruments Photo Terms'.split(' ');

/** How far each field's label, or the error above it, is below all that came before. */
function gapsBetweenFields(labels) {
  const parts = [...document.querySelectorAll('label, legend, .errorlist, .helptext, li:not(:has(*)), [name]')].filter(
    (part) => part.getBoundingClientRect().height > 1 && !part.closest('.ErrorSummary, .nonfield'),
  );
  return labels.slice(1).map((text) => {
    let index = parts.findIndex((part) => part.textContent === `${text}:`);
    while (parts[index - 1].closest('.errorlist') && !parts[index].closest('th, fieldset')) index--;
    const above = Math.max(...parts.slice(0, index).map((part) => part.getBoundingClientRect().bottom));
    return [text, Math.round(parts[index].getBoundingClientRect().top - above)];
  });
}

export async function expectSoundLayout({ page, load }, rows, place, width, enhance = '') {
  await page.setViewportSize({ width, height: 720 });
  await load(PLACES[place](rows, `Form--markRequired" ${enhance}`));
  const form = await boxOf(page.locator('form'));
  const where = `${place} at ${width} px`;

  const gaps = await page.evaluate(gapsBetweenFields, LABELS);
  expect(
    gaps.filter(([, gap]) => gap < 15 || gap > 28),
    `rows are apart, ${where}`,
  ).toEqual([]);

  const facts = await page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const lookOf = (element) => ['color', 'fontSize'].map((name) => getComputedStyle(element)[name]).join();
    const isMarked = (label) => getComputedStyle(label, '::after').content.includes('*');
    const photo = document.querySelector('a[href="/stored"]');
    return {
      right: Math.max(...all('[name], a, label').map((part) => part.getBoundingClientRect().right)),
      helpLooks: new Set(
        all('.helptext, li')
          .filter((one) => /^(As on|Your pass)/.test(one.textContent))
          .map(lookOf),
      ).size,
      fileSizes: new Set(
        [photo, photo.parentNode, ...all('[for$=clear_id]')].map((one) => getComputedStyle(one).fontSize),
      ).size,
      marked: all('label, legend')
        .filter(isMarked)
        .map(({ textContent }) => textContent),
      bornLines: new Set(all('[name^=born]').map((part) => part.offsetTop)).size,
      dateWidth: document.querySelector('[type=date]').offsetWidth,
    };
  });
  expect(facts.right, `it fits, ${where}`).toBeLessThanOrEqual(Math.min(form.right, width));
  expect(facts.dateWidth, where).toBeLessThanOrEqual(360);
  expect(facts, where).toMatchObject({ helpLooks: 1, fileSizes: 1, bornLines: 1 });
  expect(facts.marked, where).toEqual(['Name:', 'Password:', 'Country:', 'Joined:', 'Level:', 'Terms:']);
}

export async function expectErrorsRead({ page, load }, rows) {
  await load(PLACES.page(SUMMARY + rows, '"'));
  const invalid = ['Name', 'Password', 'Country', 'Joined', 'Level', 'Instruments', 'Terms'];
  await expect(page.locator('.ErrorSummary li')).toHaveText([
    'The club is full.',
    ...invalid.map((label) => `${label}: ${REQUIRED}`),
  ]);
  const descriptions = {
    name: [REQUIRED, 'As on your passport.'],
    city: [],
    password: [REQUIRED, 'at least 8 characters'],
    born_day: [],
    level_1: [REQUIRED, 'Be honest.'],
    instruments_1_0: [REQUIRED],
    photo: [],
    terms: [REQUIRED, 'You can leave'],
  };
  for (const [id, texts] of Object.entries(descriptions)) {
    const pattern = texts.length > 0 ? new RegExp(texts.map((text) => `(?=.*${text})`).join('')) : '';
    await expect(page.locator(`#id_${id}`), id).toHaveAccessibleDescription(pattern);
  }
}

export async function expectTwoColumns({ page, load }, rows, place) {
  const boxesAt = async (width) => {
    await page.setViewportSize({ width, height: 720 });
    await load(PLACES[place](rows, 'Form--columns"').replace('"Modal"', '"Modal" style="--modal-width: 700px"'));
    const parts = ['name', 'city', 'notes'].map((name) => page.locator(`#id_${name}`));
    return Promise.all(parts.map(boxOf));
  };
  const [name, city, notes] = await boxesAt(1280);
  expect(city.top, place).toBe(name.top);
  expect([notes.left, notes.right], place).toEqual([name.left, city.right]);
  const [above, below] = await boxesAt(360);
  expect(below.left, place).toBe(above.left);
}
