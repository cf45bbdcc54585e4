// Random sequences of what people and pages do to stacked overlays must always leave a sound page.
import fc from 'fast-check';
import { documentOf, expect, settled, test } from '../../support/fixtures.js';

const menu = (id, item = '') => `<span id="${id}-part">
  <button data-x-toggle="menu" data-x-target="#${id}" data-x-tooltip="Tip">Menu</button>
  <div id="${id}" class="Menu" popover><div class="MenuContent">
    <button class="MenuItem">Act</button>${item}<label class="MenuItem"><input type="checkbox"> Tick</label>
  </div></div></span>`;
const tooltip = (id) => `<span id="${id}-part"><button data-x-toggle="tooltip" data-x-target="#${id}">Help</button>
  <span id="${id}" class="Tooltip is-hidden">Text</span></span>`;
const opener = (id, className = '') =>
  `<button id="${className}${id}-opener" class="${className}" data-x-toggle="modal" data-x-target="#${id}">Open</button>`;
const modal = (id, attributes, body) => `<dialog id="${id}" class="Modal" aria-label="${id}" ${attributes}>
  <div class="ModalDialog"><div class="ModalBody"><button data-x-dismiss="modal">Close</button>${body}</div></div></dialog>`;

const PAGE = `<div style="height:3000px"></div><div style="position:fixed;top:0"><button>Stays</button>${opener('a')}${menu('m1', opener('b', 'MenuItem'))}${tooltip('t1')}
  ${modal('a', 'data-x-history', opener('b') + opener('c') + menu('m2') + tooltip('t2') + modal('c', '', '<input>'))}
  ${modal('b', 'data-x-history', '<input>')}</div>`;

const COMPONENTS = { a: 'Modal', b: 'Modal', c: 'Modal', m1: 'Menu', m2: 'Menu', t1: 'Tooltip', t2: 'Tooltip' };
const REMOVABLE = ['a', 'b', 'c', 'a-opener', 'b-opener', 'm1-part', 'm2-part', 't2-part'];

const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('click'), fc.nat(11)) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('key'), fc.constantFrom('Escape', 'Enter', 'ArrowDown', 'Tab')) },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant('call'),
      fc.constantFrom(...Object.keys(COMPONENTS)),
      fc.array(fc.constantFrom('show', 'hide', 'toggle'), { minLength: 1, maxLength: 3 }),
    ),
  },
  fc.tuple(fc.constant('back')),
  fc.tuple(fc.constant('swap'), fc.constantFrom(...REMOVABLE)),
);

function instrument(components) {
  window.events = {};
  for (const [id, plugin] of Object.entries(components)) {
    const element = document.getElementById(id);
    window.events[id] = '';
    for (const type of ['show', 'shown', 'hide', 'hidden']) {
      element.addEventListener(
        `${type}.${plugin.toLowerCase()}`,
        ({ target }) => target === element && (window.events[id] += `${type} `),
      );
    }
  }
  window.removed = new Map();
}

const steps = {
  async click(page, index) {
    const point = await page.evaluate((nth) => {
      const points = [...document.querySelectorAll('button, label, input')].flatMap((control) => {
        const { x, y, width, height } = control.getBoundingClientRect();
        const centre = [x + width / 2, y + height / 2];
        return control.contains(document.elementFromPoint(...centre)) ? [centre] : [];
      });
      // One place more than there are controls: the backdrop, where there is one.
      if (document.querySelector(':modal')) points.push([5, 700]);
      return points[nth % points.length];
    }, index);
    await page.mouse.click(...point);
  },
  async key(page, key) {
    // From the page's last control, Tab rightly leaves the document.
    if (key !== 'Tab' || (await page.locator(':modal').count())) await page.keyboard.press(key);
  },
  call: (page, id, methods) =>
    page.evaluate(
      ([plugin, element, names]) =>
        names.forEach((name) => Oriel[plugin].getOrCreateInstance(document.getElementById(element))?.[name]()),
      [COMPONENTS[id], id, methods],
    ),
  async back(page) {
    const depth = () => page.evaluate(() => history.state?.orielModals?.length ?? 0);
    const before = await depth();
    if (!before) return;
    await page.evaluate(() => history.back());
    await expect.poll(depth).toBeLessThan(before);
  },
  /** Removes an element, or puts it back. The page moves the focus off what it removes, except off an overlay. */
  swap: (page, id) =>
    page.evaluate((wanted) => {
      const [element, place] = window.removed.get(wanted) ?? [document.getElementById(wanted), new Comment()];
      if (window.removed.delete(wanted)) return place.replaceWith(element);
      if (!element) return;
      const focused = document.activeElement;
      if (element.contains(focused) && !element.contains(focused.closest(':modal, :popover-open'))) {
        (focused.closest(':modal') ?? document).querySelector('button').focus();
      }
      element.replaceWith(place);
      window.removed.set(wanted, [element, place]);
    }, id),
};

function findFaults() {
  const faults = [];
  const modals = [...document.querySelectorAll('dialog[open]')];
  const focused = document.activeElement;
  if (focused === document.body || !focused.checkVisibility({ visibilityProperty: true }))
    faults.push(`the focus is on ${focused.outerHTML.slice(0, 60)}`);
  if (modals.some((dialog) => !dialog.matches(':modal') || !dialog.checkVisibility()))
    faults.push('a dialog is half open');
  const refusesWheel = !dispatchEvent(new WheelEvent('wheel', { deltaY: 1, cancelable: true }));
  const isLocked = refusesWheel || getComputedStyle(document.body).overflowY === 'hidden';
  if (isLocked !== modals.length > 0) faults.push('the scroll lock is wrong');
  if ((history.state?.orielModals?.length ?? 0) !== modals.filter((dialog) => 'xHistory' in dialog.dataset).length)
    faults.push('the history is out of step');
  for (const trigger of document.querySelectorAll('[aria-expanded]')) {
    const isShown = !!document.querySelector(trigger.dataset.xTarget)?.matches('[open], :popover-open');
    if (trigger.ariaExpanded !== `${isShown}`) faults.push(`aria-expanded is wrong for ${trigger.dataset.xTarget}`);
  }
  for (const [id, events] of Object.entries(window.events)) {
    const isShown = document.getElementById(id)?.matches('[open], :popover-open');
    if (events.replaceAll('show shown hide hidden ', '') !== (isShown ? 'show shown ' : ''))
      faults.push(`events of ${id}: ${events}`);
  }
  return faults;
}

for (const seed of [1, 2, 3]) {
  test(`overlays stay sound under random use, seed ${seed}`, async ({ page, server, warnings }) => {
    test.slow();
    let runs = 0;
    const property = fc.asyncProperty(fc.array(step, { minLength: 14, maxLength: 14 }), async (sequence) => {
      // Where the last run left it, the pointer may open a tooltip before its events are recorded.
      await page.mouse.move(1279, 719);
      await page.goto(
        server.add(`/run-${runs++}`, documentOf(PAGE, { head: '<style>:root { --x-duration: 20ms }</style>' })),
      );
      await page.evaluate(instrument, COMPONENTS);
      await page.getByText('Stays').focus();
      for (const [name, ...args] of sequence) {
        await steps[name](page, ...args);
        await settled(page);
        await expect.poll(() => page.evaluate(findFaults), `after ${name} ${args}`).toEqual([]);
      }
      for (let layers = 0; layers < 8; layers++) await page.keyboard.press('Escape');
      await expect(page.locator('[open], :popover-open')).toHaveCount(0);
      await expect.poll(() => page.evaluate(findFaults)).toEqual([]);
      expect(warnings.splice(0).filter((warning) => !/matches no element|no trigger names it/.test(warning))).toEqual(
        [],
      );
    });
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 0) + seed,
      numRuns: 6,
      endOnFailure: true,
      includeErrorInReport: true,
    });
  });
}
