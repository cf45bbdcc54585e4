/** A labelled date field with a picker. */
export const field = (attributes = '', id = 'date') => `
  <div class="Field">
    <label class="Field__label" for="${id}">${id}</label>
    <input class="Input" id="${id}" name="${id}" ${attributes.includes('type=') ? '' : 'type="date"'} data-x-toggle="datePicker" ${attributes}>
  </div>`;

export const range = (from = '', to = '') => `${field(`data-x-range-end="#to" ${from}`, 'from')}
  <div class="Field">
    <label class="Field__label" for="to">to</label>
    <input class="Input" id="to" name="to" ${to.includes('type=') ? '' : 'type="date"'} ${to}>
  </div>`;

export const toggleOf = (page, id = 'date') => page.locator(`#${id} + .DatePicker__toggle`);
export const day = (scope, iso) => scope.locator(`[data-oriel-day="${iso}"]`);
export const dialog = (page) => page.locator('.Calendar[role=dialog]');

export const daysOf = (scope, selector) =>
  scope.locator(`.Calendar__day${selector}`).evaluateAll((cells) => cells.map((cell) => cell.dataset.orielDay));

export const messageOf = (page, id = 'date') => page.locator(`#${id}`).evaluate((input) => input.validationMessage);

/** Starts noting `input` and `change` as the page hears them, with the values of all date fields at that moment. */
export async function recordChanges(page) {
  const log = await page.evaluateHandle(() => {
    const heard = [];
    const values = () => [...document.querySelectorAll('[type^=date]')].map(({ value }) => value).join('/');
    for (const type of ['input', 'change']) {
      document.addEventListener(type, ({ target }) => heard.push(`${type} ${target.id} ${values()}`));
    }
    return heard;
  });
  return () => log.jsonValue();
}

/** Runs in the page: whether each input has one button, inside its end. */
export function hasButtonInside(selector) {
  const inputs = [...document.querySelectorAll(selector)];
  const isInside = (input) => {
    const button = input.nextElementSibling;
    if (!button?.matches('.DatePicker__toggle') || button.nextElementSibling?.matches('.DatePicker__toggle'))
      return false;
    const box = (input.closest('.InputGroup') ?? input).getBoundingClientRect();
    const { top, bottom, left, right } = button.getBoundingClientRect();
    const gap = input.matches(':dir(rtl)') ? left - box.left : box.right - right;
    return top >= box.top && bottom <= box.bottom + 1 && gap >= 0 && gap < 8;
  };
  return inputs.length > 0 && inputs.every(isInside);
}

/** Through the real clipboard, by keys. */
export async function pasteInto(page, selector, text) {
  await page.evaluate((value) => {
    const source = Object.assign(document.createElement('textarea'), { id: 'source', value });
    document.body.append(source);
    source.focus();
    source.select();
  }, text);
  await page.keyboard.press('ControlOrMeta+c');
  await page.locator('#source').evaluate((source) => source.remove());
  await page.locator(selector).focus();
  await page.keyboard.press('ControlOrMeta+v');
}
