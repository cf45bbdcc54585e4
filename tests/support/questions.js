import { expect } from './fixtures.js';

/** Answers Oriel's question, and waits until it has faded out, so that the next one is the only one. */
export async function answerQuestion(page, name) {
  await page.getByRole('alertdialog').getByRole('button', { name }).click();
  await expect(page.locator('[role=alertdialog]')).toHaveCount(0);
}
