// The same page, with and without Oriel, must end in the same state.
import { expect, settled, test } from '../../support/fixtures.js';

const dialog = (content, attributes = '') => `<button id="open" onclick="m.showModal()">Open</button>
  <dialog id="m" class="Modal" aria-label="Edit" ${attributes}><div class="ModalDialog"><div class="ModalBody">${content}</div></div></dialog>`;
const select = (options, attributes = '') =>
  `<form><button type="button" id="before">Before</button><select id="s" name="s" aria-label="Pick" class="Select" data-x-toggle="select" ${attributes}>${options}</select><input id="after" aria-label="After"></form>`;

const press =
  (...keys) =>
  async (page) => {
    for (const key of keys) await page.keyboard.press(key);
  };
const click = (selector) => (page) => page.locator(selector).click();
const run = (fn) => (page) => page.evaluate(fn);
const OPEN = click('#open');
const FIRST = run(() => document.getElementById('before').focus());

/** Markup, steps, and what the state must include both times, so that no case passes by doing nothing. */
const CASES = {
  'Escape in a filled search field': [
    dialog('<input id="q" type="search" aria-label="Find">'),
    [OPEN, press('a', 'Escape')],
    { focus: expect.any(String) },
  ],
  'Escape with the picker of a base select open': [
    `<style>select, ::picker(select) { appearance: base-select }</style>${dialog('<select id="s" aria-label="Size"><option>S<option>M</select>')}`,
    [OPEN, click('#s'), press('Escape')],
    { open: true },
    'chromium',
  ],
  'Escape with a popover open in a shadow root': [
    dialog(
      '<input aria-label="Name"><div><template shadowrootmode="open"><button id="inner" popovertarget="p">More</button><p id="p" popover>Text</p></template></div>',
    ),
    [OPEN, click('#inner'), press('Escape')],
    { open: true },
  ],
  'Escape twice with a popover open': [
    dialog('<button id="inner" popovertarget="p">More</button><p id="p" popover>Text</p>'),
    [OPEN, click('#inner'), press('Escape', 'Escape')],
    { open: false, focus: 'open' },
  ],
  'requestClose with a value': [
    dialog('<input aria-label="Name">'),
    [OPEN, run(() => window.m.requestClose('saved'))],
    { open: false, returnValue: 'saved', log: ['cancel'] },
  ],
  'requestClose under closedby="none"': [
    dialog('<input aria-label="Name">', 'closedby="none"'),
    [OPEN, run(() => window.m.requestClose())],
    { open: false },
  ],
  'requestClose that a listener refuses': [
    dialog('<input aria-label="Name">', 'oncancel="return false"'),
    [OPEN, run(() => window.m.requestClose('saved'))],
    { open: true, returnValue: '' },
  ],
  'a command that a listener refuses': [
    `${dialog('Text', 'oncommand="return false"')}<button id="command" command="show-modal" commandfor="m">Show</button>`,
    [run(() => window.m.addEventListener('command', (event) => event.preventDefault())), click('#command')],
    { open: false, log: ['command'] },
  ],
  'a command whose click a listener refuses': [
    `${dialog('Text')}<button id="command" command="show-modal" commandfor="m" onclick="return false">Show</button>`,
    [click('#command')],
    { open: false, log: [] },
  ],
  'a command that closes with a value': [
    dialog('<button id="shut" command="close" commandfor="m" value="done">Shut</button>'),
    [OPEN, click('#shut')],
    { returnValue: 'done', log: ['command'] },
  ],
  'a dialog form with a field named "method"': [
    dialog(
      '<form method="DIALOG"><input name="method" aria-label="Method"><button id="save" value="save">Save</button></form>',
    ),
    [OPEN, click('#save')],
    { open: false, returnValue: 'save' },
  ],
  'Tab through a select': [
    select('<option>a<option>b'),
    [FIRST, press('Tab', 'Tab')],
    { focus: 'after', log: ['focus', 'blur'] },
  ],
  'a letter typed at options that are disabled': [
    select('<option>a<optgroup disabled><option>b2</optgroup><option>b3'),
    [FIRST, press('Tab', 'b', 'Tab')],
    { posted: 's=b3' },
  ],
  'a form that is reset': [
    select('<option>a<option selected>b<option>c'),
    [FIRST, press('Tab', 'c', 'Tab'), run(() => document.forms[0].reset())],
    { posted: 's=b' },
  ],
  'a select in a disabled fieldset': [
    select('<option>a').replace(/<select.*<\/select>/, '<fieldset disabled>$&</fieldset>'),
    [FIRST, press('Tab')],
    { focus: 'after', posted: '' },
  ],
  'a popover that a click elsewhere closes': [
    '<input id="after" aria-label="After"><button id="more" popovertarget="p" data-x-toggle="popover">More</button><div id="p" class="Popover" popover>Text</div>',
    [click('#more'), click('#after')],
    { popovers: 0, focus: 'after' },
  ],
};

function startLog() {
  window.log = [];
  for (const type of ['cancel', 'command']) window.m?.addEventListener(type, () => window.log.push(type));
  for (const type of ['focus', 'blur', 'input', 'change'])
    document.querySelector('form #s')?.addEventListener(type, () => window.log.push(type));
}

const readState = () => ({
  open: window.m?.open,
  returnValue: window.m?.returnValue,
  text: window.q?.value,
  focus: document.activeElement.id,
  popovers: document.querySelectorAll(':popover-open').length,
  posted: document.forms[0] && `${new URLSearchParams(new FormData(document.forms[0]))}`,
  log: window.log,
});

for (const [title, [html, steps, expected, onlyIn]] of Object.entries(CASES)) {
  test(title, { tag: onlyIn ? `@${onlyIn}` : [] }, async ({ page, load }) => {
    const states = [];
    for (const script of [null, '/dist/oriel.min.js']) {
      await load(html, { script });
      await page.evaluate(startLog);
      for (const step of steps) {
        await step(page);
        await settled(page);
      }
      states.push(await page.evaluate(readState));
    }
    expect(states[0]).toMatchObject(expected);
    expect(states[1]).toEqual(states[0]);
  });
}
