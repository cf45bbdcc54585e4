import { boxOf, chromiumOnly, example, expect, recordEvents, settled, test } from '../../support/fixtures.js';
import { call, clickBackdrop, expectClosed, expectOpen, LONG, modal, open } from './support.js';

test('a trigger opens it, named and described, and gets the focus back', async ({ page, load }) => {
  await load(example('modal/basic'));
  const trigger = page.locator('[data-x-toggle]');
  await expect(trigger).toHaveAttribute('aria-haspopup', 'dialog');
  await expect(trigger).toHaveAttribute('aria-controls', 'rename');
  await expect(trigger).toHaveAttribute('aria-expanded', 'false');
  await trigger.click();
  await expect(page.getByRole('dialog', { name: 'Rename project' })).toHaveAccessibleDescription(/new name shows/);
  await expect(trigger).toHaveAttribute('aria-expanded', 'true');
  await expect(page.getByLabel('Project name')).toBeFocused();
  await page.keyboard.press('Enter');
  await expectClosed(page, 'rename');
  await expect(trigger).toBeFocused();
  await expect(trigger).toHaveAttribute('aria-expanded', 'false');
});

test('each way of closing reports its reason and only its own return value', async ({ page, load }) => {
  await load(
    modal({ footer: '<button value="save">Save</button><button data-x-dismiss="modal" value="no">No</button>' }),
  );
  await page.evaluate(() => {
    window.seen = [];
    document.addEventListener('show.modal', ({ detail }) => window.seen.push(detail.trigger.id));
    document.addEventListener('hidden.modal', ({ detail }) =>
      window.seen.push(`${detail.reason}=${detail.returnValue}`),
    );
  });
  for (const [close, detail] of [
    [() => page.getByText('Save').click(), 'submit=save'],
    [() => page.keyboard.press('Escape'), 'escape='],
    [() => page.getByText('No').click(), 'dismiss=no'],
    [() => clickBackdrop(page), 'backdrop='],
    [() => page.evaluate(() => document.getElementById('m').close('native')), 'api=native'],
    [() => call(page, 'hide'), 'api='],
  ]) {
    await open(page);
    await close();
    await expect.poll(() => page.evaluate(() => window.seen.slice(-2))).toEqual(['open-m', detail]);
    await expectClosed(page);
  }
});

test('options and closedby turn the backdrop and Escape off', async ({ page, load }) => {
  for (const attributes of [
    'data-x-close-on-backdrop-click="False" data-x-close-on-escape="0"',
    `data-x-backdrop-close-disabled="true" data-x-config='{"closeOnEscape": false}'`,
    'closedby="none"',
  ]) {
    await load(modal({ attributes }));
    await open(page);
    await clickBackdrop(page);
    for (let press = 0; press < 3; press++) await page.keyboard.press('Escape');
    await settled(page);
    await expectOpen(page);
  }
});

test('bad markup warns once and the rest works', async ({ page, load, warnings }) => {
  await load(`<button data-x-toggle="modal" data-x-target="#gone">Gone</button>
    ${modal({ attributes: 'data-x-close-on-escape="maybe" data-x-initial-focus="[["' })}`);
  await page.getByText('Gone').dblclick();
  for (let round = 0; round < 2; round++) {
    await open(page);
    await page.keyboard.press('Escape');
    await expectClosed(page);
  }
  expect(warnings.splice(0)).toEqual([
    expect.stringContaining('"#gone" matches no element'),
    expect.stringContaining('data-x-initial-focus="[["'),
    expect.stringContaining('data-x-close-on-escape="maybe"'),
  ]);
});

test('a refused close holds against repeated Escape, and against close()', async ({ page, load }) => {
  await load(modal());
  await page.evaluate(() => document.addEventListener('hide.modal', (event) => event.preventDefault()));
  const events = await recordEvents(page, 'modal');
  await open(page);
  await settled(page);
  for (let press = 0; press < 3; press++) await page.keyboard.press('Escape');
  await page.getByText('Save').click();
  await page.evaluate(() => document.getElementById('m').close());
  await expectOpen(page);
  expect(await events()).toEqual(['show', 'shown', ...Array(3).fill('hide:escape'), 'hide:submit', 'hide:api']);
});

test('a press that starts or ends inside, or picks an option, is no backdrop click', async ({ page, load }) => {
  await load(modal({ body: '<p>Some text to select</p><select aria-label="Size"><option>S<option>M</select>' }));
  await open(page);
  const { x, y } = await boxOf(page.getByText('Some text'));
  const points = [
    [x + 60, y + 10],
    [40, 5],
  ];
  for (const [from, to] of [points, points.toReversed()]) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 3 });
    await page.mouse.up();
  }
  await page.getByLabel('Size').click();
  await page.getByLabel('Size').selectOption('M');
  await settled(page);
  await expectOpen(page);
});

for (const dir of ['ltr', 'rtl']) {
  test(`a click on the dialog's scrollbar keeps it open (${dir})`, async ({ page, load }) => {
    await load(modal({ body: LONG, dialog: 'ModalDialog--nonScrollable' }), { dir });
    await open(page);
    await settled(page);
    await page.mouse.click(dir === 'rtl' ? 4 : 1276, 600);
    await settled(page);
    await expectOpen(page);
    await clickBackdrop(page);
    await expectClosed(page);
  });
}

test('a double click on the trigger leaves it open', chromiumOnly('click count'), async ({ page, load }) => {
  await load(modal());
  await page.dblclick('#open-m');
  await settled(page);
  await expectOpen(page);
});

/** `hasEnded` resolves once the page has scrolled, and then stood still for ten frames. */
async function watchScrolling(page) {
  const watch = await page.evaluateHandle(() => {
    const state = { stillFrames: -Infinity };
    addEventListener('scroll', () => (state.stillFrames = 0));
    requestAnimationFrame(function count() {
      state.stillFrames++;
      requestAnimationFrame(count);
    });
    return state;
  });
  return { hasEnded: () => expect.poll(() => watch.evaluate((state) => state.stillFrames >= 10)).toBe(true) };
}

test('the page neither shifts nor scrolls, and is free again afterwards', async ({ page, load }) => {
  await load(`<header style="position:fixed;inset:auto 0 0;text-align:end"><b>End</b></header>${modal()}${LONG}`);
  const measure = async () => [await boxOf(page.locator('b')), await boxOf(page.locator('main'))];
  const before = await measure();
  await open(page);
  await page.mouse.move(40, 5);
  await page.mouse.wheel(0, 400);
  await page.keyboard.press('PageDown');
  expect(await measure()).toEqual(before);
  // The scrollbar stays, so no empty strip stands in its place, and pressing it moves nothing.
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).scrollbarGutter)).toBe('auto');
  const scrolling = await watchScrolling(page);
  await page.mouse.click(1274, 600);
  // The press starts a glide, which is undone frame by frame. What is left of it on closing would move the page.
  await scrolling.hasEnded();
  expect(await measure()).toEqual(before);
  await page.mouse.move(40, 5);
  await page.keyboard.press('Escape');
  await expectClosed(page);
  expect(await measure()).toEqual(before);
  await page.mouse.wheel(0, 400);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test('Tab and Shift+Tab wrap inside', async ({ page, load }) => {
  await load(
    modal({ footer: '<button id="last">Save</button><button disabled>Off</button><a href="/" hidden>Gone</a>' }),
  );
  await open(page);
  await expect(page.locator('#title-m')).toBeFocused();
  for (const [key, id] of [
    ['Shift+Tab', 'last'],
    ['Tab', 'close-m'],
    ['Shift+Tab', 'last'],
    ['Shift+Tab', 'close-m'],
  ]) {
    await page.keyboard.press(key);
    await expect(page.locator(`#${id}`)).toBeFocused();
  }
});

test('a long body with no controls scrolls by keyboard', async ({ page, load }) => {
  for (const [name, scroller] of [
    ['scroll-body', '.ModalBody'],
    ['scroll-dialog', '.Modal'],
    ['scroll-view', '.ScrollView__viewport'],
  ]) {
    await load(example(`modal/${name}`));
    await page.click('[data-x-toggle=modal]');
    await settled(page);
    await page.keyboard.press('PageDown');
    await expect.poll(() => page.locator(scroller).evaluate((element) => element.scrollTop), name).toBeGreaterThan(0);
  }
});

test('it holds against a display utility, a margin reset and inherited text styles', async ({ page, load }) => {
  await load(
    `<div style="text-align:end;white-space:nowrap;font:italic 700 9px serif">${modal({ position: 'd-flex' })}</div>${modal({ id: 'n' })}`,
    { head: '<style>*{margin:0!important}</style>' },
  );
  await expectClosed(page);
  await expect(page.locator('#m p')).toHaveCSS('text-align', 'start');
  await expect(page.locator('#m p')).toHaveCSS('font-size', '14px');
  await expect(page.locator('#m p')).toHaveCSS('font-style', 'normal');
  await open(page, 'n');
  const box = await boxOf(page.locator('#n .ModalDialog'));
  expect([box.left + box.right, Math.round(box.top + box.bottom)]).toEqual([1280, 720]);
});

test('with no transition, hidden.modal fires and the page takes clicks', async ({ page, load }) => {
  for (const rule of [':root{--x-duration:0s}', '*{transition:none!important;animation:none!important}']) {
    await load(modal(), { head: `<style>${rule}</style>` });
    const events = await recordEvents(page, 'modal');
    await open(page);
    await page.keyboard.press('Escape');
    await expect.poll(events).toEqual(['show', 'shown', 'hide:escape', 'hidden:escape']);
    await open(page);
  }
});

test('any burst of calls ends in the state last asked for', async ({ page, load }) => {
  await load(modal());
  const events = await recordEvents(page, 'modal');
  await call(page, 'show hide show show');
  await expect.poll(events).toEqual(['show', 'shown', 'hide:api', 'hidden:api', 'show', 'shown']);
  await expectOpen(page);
  await call(page, 'toggle toggle dispose');
  await expectClosed(page);
  await open(page);
});

test('removal, or a morph that drops `open`, frees the page', async ({ page, load }) => {
  for (const change of [(dialog) => dialog.remove(), (dialog) => dialog.removeAttribute('open')]) {
    await load(modal() + modal({ id: 'n' }) + LONG);
    await open(page);
    await page.locator('#m').evaluate(change);
    await expectClosed(page);
    await page.mouse.wheel(0, 400);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await open(page, 'n');
  }
});

test('HTML cached while it was open comes back closed, and opens again', async ({ page, load }) => {
  await load(modal());
  await open(page);
  await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
  await expectClosed(page);
  await expect(page.locator('#open-m')).toHaveAttribute('aria-expanded', 'false');
  await open(page);
});

test('with the opener gone, the focus lands near its place', async ({ page, load }) => {
  await load(`<button>Far</button><button>Before</button>${modal()}<button>After</button><button>Last</button>`);
  await open(page);
  await page.locator('#open-m').evaluate((opener) => opener.remove());
  await page.click('#close-m');
  await expect(page.getByText('After')).toBeFocused();
});

for (const kind of ['sibling', 'nested']) {
  const stack = () =>
    kind === 'nested'
      ? modal({ tag: 'div', body: modal({ id: 'n' }) })
      : modal({ id: 'n' }).replace(/<button.*/, '') + modal({ body: /<button.*/.exec(modal({ id: 'n' }))[0] });

  test(`${kind} modals stack, and close one at a time`, async ({ page, load }) => {
    await load(stack());
    await open(page);
    for (const close of [
      () => page.keyboard.press('Escape'),
      () => clickBackdrop(page),
      () => page.click('#n [value=save]'),
    ]) {
      await open(page, 'n');
      await close();
      await expectClosed(page, 'n');
      await expectOpen(page);
      await expect(page.locator('#open-n')).toBeFocused();
    }
    await expect(page.locator('body')).toHaveCSS('overflow', 'hidden');
  });

  test(`a ${kind} modal stays usable when the one below closes`, async ({ page, load }) => {
    await load(stack());
    await open(page);
    await open(page, 'n');
    await call(page, 'hide');
    await expectClosed(page);
    await page.click('#close-n');
    await expectClosed(page, 'n');
    await expect(page.locator('#open-m')).toBeFocused();
  });
}

test('showModal() and commands get the same treatment', async ({ page, load }) => {
  await load(`<button id="native" onclick="m.showModal()">Native</button>
    <button command="show-modal" commandfor="m">Command</button>
    ${modal({
      body: '<input aria-label="Name">',
      footer: `<button type="button" command="close" commandfor="m">Shut</button>
        <button type="button" command="request-close" commandfor="m" value="asked">Ask</button>`,
    })}`);
  const events = await recordEvents(page, 'modal');
  for (const [opener, closer] of [
    ['Native', 'Shut'],
    ['Command', 'Ask'],
  ]) {
    await page.getByText(opener).click();
    await expect(page.getByLabel('Name')).toBeFocused();
    await settled(page);
    await page.getByText(closer).click();
    await expectClosed(page);
    await expect(page.getByText(opener)).toBeFocused();
  }
  await expect.poll(events).toEqual(Array(2).fill(['show', 'shown', 'hide:dismiss', 'hidden:dismiss']).flat());
  await expect(page.locator('#m')).toHaveJSProperty('returnValue', 'asked');
});

test("the page's own cancel listener can refuse Escape and request-close", async ({ page, load }) => {
  await load(
    modal({
      attributes: 'oncancel="return false"',
      footer: '<button type="button" command="request-close" commandfor="m">Ask</button>',
    }),
  );
  await open(page);
  await page.keyboard.press('Escape');
  await page.getByText('Ask').click();
  await settled(page);
  await expectOpen(page);
});

test('commands leave a dialog that is no Modal to the browser', async ({ page, load }) => {
  await load(`<button command="show-modal" commandfor="own">Open</button>
    <dialog id="own" style="padding:40px"><button command="close" commandfor="own" value="done">Shut</button></dialog>`);
  await page.getByText('Open').click();
  await page.click('#own', { position: { x: 10, y: 10 } });
  await page.getByText('Shut').click();
  await expect(page.locator('#own')).toHaveJSProperty('returnValue', 'done');
});

test('Escape during IME composition, or a cancelled file picker, keeps it open', async ({ page, load }) => {
  await load(modal({ body: '<input type="file" aria-label="File">' }));
  await open(page);
  await page.getByLabel('File').dispatchEvent('keydown', { key: 'Escape', isComposing: true });
  // Safari's form of the same key.
  await page.getByLabel('File').dispatchEvent('keydown', { key: 'Escape', keyCode: 229 });
  await page.getByLabel('File').dispatchEvent('cancel', { bubbles: true });
  await settled(page);
  await expectOpen(page);
});

test('it works with an odd id, added after load, and in a shadow root', async ({ page, load }) => {
  await load('<div id="host"></div><div id="late"></div>');
  await page.evaluate(
    ([late, shadowed]) => {
      document.getElementById('late').innerHTML = late;
      const root = document.getElementById('host').attachShadow({ mode: 'open' });
      root.innerHTML = `<link rel="stylesheet" href="/dist/oriel.min.css">${shadowed}`;
      Oriel.start(Oriel.plugins, root);
    },
    [modal({ id: '1.a[b]' }), modal()],
  );
  for (const id of ['1.a[b]', 'm']) {
    await page.getByText(`Open ${id}`).click();
    await expect(page.getByRole('dialog', { name: `Title ${id}` })).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByText(`Open ${id}`)).toBeFocused();
  }
});

test('a dialog that is printed open fires no close as it becomes modal', async ({ page, load }) => {
  await load(
    '<output></output><dialog class="Modal" aria-label="Hello" open onclose="this.previousSibling.append(`close`)"><p>Hello</p></dialog>',
  );
  await expect(page.locator('dialog:modal')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toBeHidden();
  await expect(page.locator('output')).toHaveText('close');
});
