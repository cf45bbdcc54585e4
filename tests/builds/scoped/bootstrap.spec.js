import { expect, test } from '../../support/fixtures.js';
import { compile, serveCss } from '../sass/compile.js';
import { computedStyles, differences, fragments } from './styles.js';

const link = (href) => `<link rel="stylesheet" href="${href}">`;
const BOOTSTRAP = link('/node_modules/bootstrap/dist/css/bootstrap.css');
const SCOPED = link('/dist/oriel.scoped.min.css');

/** Worse than Bootstrap: a small root font, rules on states and types, and Oriel's own class names. */
const LEGACY = `<style>
  html { font-size: 62.5% }
  main { color: teal; font: italic 2rem/3 serif; letter-spacing: 2px; text-align: end; text-transform: uppercase }
  div, span, label, button, a, p, h2, dialog, form, svg { margin: 7px; padding: 9px; float: left; border: 3px dotted }
  a:link, input[type], button:enabled { min-width: 200px; color: red; text-transform: lowercase }
  .Button, .Input, .Modal, .ModalHeader__title, .Menu, .MenuItem, .Tooltip { opacity: 0.3; top: 9px; height: 99px }
  .Button::after { content: '!' }
</style>`;

const HOST = `<h1>Host</h1><p>Text with <a href="#a">a link</a>, <code>code</code> and <img alt="" width="9" height="9"></p>
  <form class="row mt-4"><label class="form-label">Name <input class="form-control" type="text"></label>
  <button class="btn btn-primary">Go</button><select class="form-select"><option>One</option></select></form>
  <table class="table"><tr><td class="text-muted p-2 d-flex">Cell</td></tr></table><ul dir="rtl"><li hidden>Item</li></ul>
  <div class="modal-dialog" data-x-theme="dark"><span class="visually-hidden">Hidden</span></div>`;

test('no computed style outside the scope changes when Oriel is added to Bootstrap', async ({ page, load }) => {
  // Out of the flow, so that the scopes' own sizes move nothing.
  const body = `${HOST}${fragments('button', 'alert', 'modal', 'menu', 'tooltip', 'card', 'password')}
    <button class="x-scope Button TooltipTarget" style="position: fixed">In</button><span class="Tooltip">Out</span>
    <div class="x-scope" style="position: fixed">${HOST}</div>`;
  const outside = async (head) => {
    await load(body, { styles: '', script: '', theme: 'dark', head });
    await page.locator('.btn').first().focus();
    return computedStyles(page, ':not(head *, .x-scope, .x-scope *)', { custom: true });
  };
  expect(differences(await outside(BOOTSTRAP), await outside(BOOTSTRAP + SCOPED))).toEqual([]);
});

/** The styles of markup in a scope of a fixed place and width, with every overlay open. */
async function inside({ page, load }, markup, head) {
  const frame = 'position: absolute; inset: 0 auto auto 0; width: 900px';
  await load(`<section id="frame" class="x-scope" style="${frame}">${markup}</section>`, {
    styles: '',
    script: '',
    head: `${head}<style>html { overflow: hidden }</style>`,
  });
  await page.evaluate(() => {
    for (const dialog of document.querySelectorAll('dialog:not([open])')) dialog.showModal();
    for (const popover of document.querySelectorAll('[popover]')) {
      popover.popover = 'manual';
      popover.showPopover();
    }
    document.activeElement.blur();
  });
  return computedStyles(page, '#frame *');
}

const STANDARD = link('/dist/oriel.min.css');

for (const [name, folder] of Object.entries({
  Button: 'button',
  Input: 'forms',
  Modal: 'modal',
  Menu: 'menu',
  Tooltip: 'tooltip',
})) {
  test(`${name} in a scope looks as it does alone, beside Bootstrap in either order`, async ({ page, load }) => {
    const stylesWith = (head) => inside({ page, load }, fragments(folder), head);
    const alone = await stylesWith(STANDARD);
    expect(differences(alone, await stylesWith(BOOTSTRAP + SCOPED))).toEqual([]);
    expect(differences(alone, await stylesWith(SCOPED + BOOTSTRAP))).toEqual([]);
  });
}

const SAMPLE = `<a class="Button" href="#a">Link</a><button class="Button Button--primary">Save</button><a href="#a">Plain</a>
  <div class="Field"><label class="Field__label">Name</label><input class="Input" type="text"></div>
  <span class="TooltipWrapper">Anchor<span class="Tooltip">Text<span class="Tooltip__arrow"></span></span></span>
  <div class="Menu" popover><div class="MenuContent"><button class="MenuItem">Edit</button></div></div>
  <dialog class="Modal"><form class="ModalDialog"><div class="ModalHeader"><h2 class="ModalHeader__title">Title</h2></div>
  <div class="ModalBody"><p>Text</p></div></form></dialog>`;

test('components hold against a 62.5% root font, element rules and colliding classes', async ({
  page,
  load,
  server,
}) => {
  const stylesWith = (head) => inside({ page, load }, SAMPLE, head);
  const alone = await stylesWith(STANDARD);
  const fromSass = link(serveCss(server, compile(`@use 'pkg:oriel-ui/scoped';`).css));
  expect(differences(alone, await stylesWith(SCOPED + LEGACY))).toEqual([]);
  expect(differences(alone, await stylesWith(fromSass + LEGACY))).toEqual([]);
});
