// Every example looks the same under its own trimmed stylesheet as under the whole one, also with its overlays open.
import { readFileSync } from 'node:fs';
import { examples } from '../../support/examples.js';
import { example } from '../../support/fixtures.js';
import { expect, test } from './support.js';

// Transitions would hide a difference behind their starting values.
test.use({ contextOptions: { reducedMotion: 'reduce' } });

/** Runs in the page. Uses every kind of control, and compares whatever is new after each. */
async function compareInUse() {
  const sheets = ['oriel.min.css', 'trimmed.css'].map((name) =>
    [...document.styleSheets].find(({ href }) => href?.endsWith(name)),
  );
  const use = (index) => sheets.forEach((sheet, at) => (sheet.disabled = at !== index));
  const kindOf = (element) =>
    [
      element?.localName,
      element?.getAttribute('class'),
      element?.getAttributeNames(),
      element?.type,
      element?.checkVisibility(),
    ].join();
  const stylesOf = (element) =>
    ['', '::before', '::after', ...(element.matches(':modal') ? ['::backdrop'] : [])].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (/before|after/.test(pseudo) && style.content === 'none') return [];
      return Array.from(
        style,
        (name) => `${element.localName}.${element.className}${pseudo} ${name}: ${style.getPropertyValue(name)}`,
      );
    });

  const seen = new Set();
  const isNew = (key) => !seen.has(key) && Boolean(seen.add(key));
  const differences = [];
  let overlays = 0;
  function compare() {
    const elements = [...document.querySelectorAll('body, body *:not(svg *)')].filter((one) =>
      isNew(kindOf(one) + kindOf(one.parentElement)),
    );
    overlays += elements.filter((one) => one.matches(':modal,:popover-open')).length;
    const [trimmed, whole] = [1, 0].map((index) => {
      use(index);
      for (const animation of document.getAnimations()) animation.cancel();
      return elements.flatMap(stylesOf);
    });
    const found = new Set(trimmed);
    differences.push(
      ...whole.filter((line, at) => (whole.length === trimmed.length ? line !== trimmed[at] : !found.has(line))),
    );
  }

  const stay = (event) => event.target.closest('a,form') && event.preventDefault();
  addEventListener('submit', stay);
  addEventListener('click', (event) => event.target.closest('a') && stay(event));
  compare();
  const controls = 'button,[data-x-toggle],[data-x-tooltip],[data-x-confirm],[type=file],.MenuItem';
  const nameOf = (control) => kindOf(control) + (control.dataset.xTarget ?? control.id);
  for (
    let control;
    (control = [...document.querySelectorAll(controls)].find(
      (one) =>
        one.checkVisibility() &&
        !one.closest('[role=alertdialog]') &&
        isNew(`used ${nameOf(one).replace(/x-\w*\d+/g, '')}`),
    ));
  ) {
    if (control.type === 'file') {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['a'], 'plan.pdf', { type: 'application/pdf' }));
      control.files = transfer.files;
      control.dispatchEvent(new Event('change', { bubbles: true }));
    } else if (control.matches('[data-x-tooltip]')) {
      Oriel.Tooltip.getOrCreateInstance(control)?.show();
    } else if (control.matches('[data-x-toggle=autocomplete]')) {
      control.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
    } else if (!control.matches('[data-x-toggle=theme]')) {
      control.click();
    }
    await new Promise((resolve) => setTimeout(resolve));
    compare();
  }
  return { differences: differences.slice(0, 20), overlays };
}

async function compareUnder({ page, load, server, site }, template, html) {
  site.write('views/page.html', template);
  // An example may name nothing but utilities.
  site.write('views/layout.html', '<a class="SkipLink">');
  server.add('/trimmed.css', site.trim().css, { 'content-type': 'text/css' });
  await load(html, { head: '<link rel="stylesheet" href="/trimmed.css">' });
  return page.evaluate(compareInUse);
}

// The command has no scoped stylesheet to trim.
for (const name of examples.filter((one) => !example(one).includes('oriel.scoped'))) {
  test(`${name} looks the same under its trimmed stylesheet`, async ({ page, load, server, site }) => {
    const html = example(name);
    const scripts = html.match(/(?<=<script[^>]* src="\/)examples\/[^"]*/g) ?? [];
    for (const path of scripts) site.write(`views/${path}`, readFileSync(path));
    // Their overlays exist only on a phone.
    if (name.endsWith('/responsive')) await page.setViewportSize({ width: 360, height: 740 });
    const { differences, overlays } = await compareUnder({ page, load, server, site }, html, html);
    expect(differences).toEqual([]);
    if (/data-x-toggle="(modal|menu|popover|select)"/.test(html)) expect(overlays).toBeGreaterThan(0);
  });
}

test('the comparison notices a component that only an overlay needs', async ({ page, load, server, site }) => {
  const html = '<button class="Button" data-x-confirm="Sure?">Delete</button>';
  const { differences } = await compareUnder({ page, load, server, site }, '<button class="Button">', html);
  expect(differences).toContainEqual(expect.stringContaining('dialog.Modal'));
});
