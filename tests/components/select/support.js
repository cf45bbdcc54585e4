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
