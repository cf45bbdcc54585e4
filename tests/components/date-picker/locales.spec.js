import { expect, test } from '../../support/fixtures.js';
import { day, daysOf, field, toggleOf } from './support.js';

/** The first day of the grid for March 2027, and a word of the name of Thursday the 18th. */
const LOCALES = {
  'en-US': ['2027-02-28', /Thursday, March 18, 2027/],
  de: ['2027-03-01', /Donnerstag, 18\. März 2027/],
  pt_BR: ['2027-02-28', /18 de março de 2027/],
  'ar-EG': ['2027-02-27', /الخميس، ١٨ مارس،? ٢٠٢٧/],
  fa: ['2027-02-27', /۱۸ مارس ۲۰۲۷/],
  th: ['2027-02-28', /18 มีนาคม .*2027/],
  'ja-u-ca-japanese': ['2027-02-28', /2027年3月18日木曜日/],
  'not a language': ['2027-02-28', /Thursday, March 18, 2027/],
};

const NO_WEEK_DATA = '<script>delete Intl.Locale.prototype.getWeekInfo; delete Intl.Locale.prototype.weekInfo</script>';

for (const [title, head] of Object.entries({ with: '', without: NO_WEEK_DATA })) {
  test(`names match the grid in every language, ${title} week data`, async ({ page, load }) => {
    const inline = (lang, index) =>
      `<div lang="${lang}">${field('value="2027-03-18" data-x-inline', `d${index}`)}</div>`;
    await load([...Object.keys(LOCALES), 'qq'].map(inline).join(''), { head });
    for (const [lang, [first, name]] of Object.entries(LOCALES)) {
      const scope = page.locator(`div[lang="${lang}"]`);
      await expect(day(scope, '2027-03-18')).toHaveAttribute('aria-label', name);
      expect((await daysOf(scope, ''))[0], lang).toBe(first);
    }
    await expect(page.locator('[lang=qq] .Calendar__day')).toHaveCount(42);
    const underWrongWeekday = await page.locator('.Calendar__day').evaluateAll((cells) =>
      cells.flatMap((cell) => {
        const headers = cell.closest('[role=grid]').querySelectorAll('[role=columnheader]');
        const header = headers[[...cell.parentElement.children].indexOf(cell)];
        return cell.ariaLabel.includes(header.ariaLabel) ? [] : cell.ariaLabel;
      }),
    );
    expect(underWrongWeekday).toEqual([]);
  });
}

test('`first-day` and the words of the page count, and arrows follow the reading direction', async ({ page, load }) => {
  const head = `<meta name="oriel-config" content='{"datePicker": {"clearLabel": "Leeren"}}'>`;
  await load(field('value="2027-03-18" data-x-first-day="3"'), { dir: 'rtl', head });
  await toggleOf(page).click();
  await expect(page.getByRole('button', { name: 'Leeren' })).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expect(day(page, '2027-03-19')).toBeFocused();
  await page.keyboard.press('Home');
  await expect(day(page, '2027-03-17')).toBeFocused();
});

// At 10:30 UTC on 13 March 2027: the day there, and a day with a change of the clocks or, in Apia, one that never was.
for (const [timezoneId, today, odd] of [
  ['America/Los_Angeles', '2027-03-13', '2027-03-14'],
  ['America/Sao_Paulo', '2027-03-13', '2018-11-04'],
  ['Pacific/Pago_Pago', '2027-03-12', '2027-01-01'],
  ['Europe/Berlin', '2027-03-13', '2027-10-31'],
  ['Pacific/Apia', '2027-03-13', '2011-12-30'],
  ['Pacific/Kiritimati', '2027-03-14', '2027-12-31'],
]) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId, freshTab: true });

    test('the day picked is the day posted', async ({ page, load, server }) => {
      await page.clock.setFixedTime('2027-03-13T10:30Z');
      const action = server.add('/saved', 'Saved');
      await load(`<form action="${action}">${field(`value="${odd}"`)}${field('', 'now')}<button>Save</button></form>`);
      await toggleOf(page).click();
      for (const key of ['ArrowLeft', 'Enter', 'Enter', 'ArrowRight']) await page.keyboard.press(key);
      await expect(page.locator(':focus')).toHaveText(String(Number(odd.slice(8))));
      await page.keyboard.press('Enter');
      await toggleOf(page, 'now').click();
      expect(await daysOf(page, '[aria-current=date]')).toEqual([today]);
      await page.getByRole('button', { name: 'Today' }).click();
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page).toHaveURL(`${action}?date=${odd}&now=${today}`);
    });
  });
}
