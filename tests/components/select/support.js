import { expect } from '../../support/fixtures.js';

export const selectOf = (options, attributes = '') =>
  `<label for="field">Field</label><select id="field" name="field" class="Select" data-x-toggle="select" ${attributes}>${options}</select>`;

export const optionsOf = (...labels) => labels.map((label) => `<option>${label}</option>`).join('');

export const triggerOf = (page) => page.locator('.SelectTrigger').first();

/** The option that the focused combobox points at. */
export const activeLabel = (page) =>
  page.evaluate(
    () => document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))?.textContent,
  );

/** Presses each key in turn, and checks which option is then active. */
export async function expectSteps(page, steps) {
  for (const [key, label] of steps) {
    await page.keyboard.press(key);
    await expect.poll(() => activeLabel(page), `after ${key}`).toBe(label);
  }
}

/** What the first form would send for the select of `selectOf`. */
export const posted = (page) => page.evaluate(() => new FormData(document.forms[0]).getAll('field'));

/** Puts text on the real clipboard, and pastes it where the focus is. */
export async function paste(page, text) {
  await page.evaluate((copied) => {
    const fill = (event) => {
      event.clipboardData.setData('text/plain', copied);
      event.preventDefault();
    };
    document.addEventListener('copy', fill, { once: true });
  }, text);
  await page.keyboard.press('ControlOrMeta+C');
  await page.keyboard.press('ControlOrMeta+V');
}

/** For a server that answers only when the test lets it. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}
