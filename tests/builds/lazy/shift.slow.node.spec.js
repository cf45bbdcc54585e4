// Nothing that is enhanced moves the page: what is drawn before the script comes stays where it is.
import { examples } from '../../support/examples.js';
import { example, expect, settled, test } from '../../support/fixtures.js';

const isEnhanced = (html) => /data-x-|class="(Form|FileDrop|Toast)|<toggle-password/.test(html);

/** Their pages say that these move, and what to print so that they do not. */
const KNOWN = {
  'collapse/basic': 'No selector finds the target of a button whose aria-expanded is false',
  'form/errors': 'The height of a summary that script fills is unknown until then',
};

const withoutScripts = (html) => html.replace(/<script.*?<\/script>/gs, '');

/** Runs in the page. The result lists the elements that have moved since. */
function notePlaces() {
  const end = document.body.appendChild(document.createElement('hr'));
  // What floats above the page, or is a control's own inside, pushes nothing aside.
  const selector = 'body *:not(svg *, select *, .Toast, .Toast *, dialog, dialog *, [popover], [popover] *)';
  const isDrawn = (element) =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    getComputedStyle(element).clipPath !== 'inset(50%)';
  const places = [...document.querySelectorAll(selector)]
    .filter(isDrawn)
    .map((element) => [element, element.getBoundingClientRect()]);
  return () =>
    places.flatMap(([element, before]) => {
      const { x, y } = element.getBoundingClientRect();
      const name = element === end ? 'what follows' : `${element.localName}.${element.className}`;
      const hasMoved = isDrawn(element) && Math.max(Math.abs(x - before.x), Math.abs(y - before.y)) > 1;
      return hasMoved ? `${name} by ${Math.round(x - before.x)}, ${Math.round(y - before.y)}` : [];
    });
}

for (const width of [360, 1280]) {
  test(`no example moves as it is enhanced, at ${width} px`, async ({ page, load }) => {
    test.setTimeout(300_000);
    await page.setViewportSize({ width, height: 740 });
    const moved = [];
    for (const name of examples.filter((one) => isEnhanced(example(one)) && !KNOWN[one])) {
      await load(withoutScripts(example(name)), { script: null });
      const listMoves = await page.evaluateHandle(notePlaces);
      await page.addScriptTag({ url: '/dist/oriel.min.js' });
      await settled(page);
      const moves = await listMoves.evaluate((list) => list());
      if (moves.length > 0) moved.push(`${name}: ${[...new Set([moves[0], moves.at(-1)])].join(' … ')}`);
    }
    expect(moved).toEqual([]);
  });
}
