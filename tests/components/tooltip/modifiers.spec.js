import { compile, serveCss } from '../../builds/sass/compile.js';
import { test } from '../../support/fixtures.js';
import { centred, expectPlaced } from './helpers.js';

const OTHER_NAMES = {
  topLeft: 'top-start',
  topRight: 'top-end',
  rightTop: 'right-start',
  rightBottom: 'right-end',
  bottomLeft: 'bottom-start',
  bottomRight: 'bottom-end',
  leftTop: 'left-start',
  leftBottom: 'left-end',
};

test('with the placement flag off, each aligned modifier has a second name, for CSS and script alike', async ({
  page,
  load,
  server,
}) => {
  const { css } = compile(`@use 'pkg:oriel-ui/settings' with ($tooltip-enable-data-placement: false);
    @use 'pkg:oriel-ui/foundation'; @use 'pkg:oriel-ui/components/Tooltip';`);
  await load(
    centred(
      '<span class="TooltipWrapper"><button style="padding:30px 60px">Help</button><span id="tip" class="Tooltip">Text</span></span>',
    ),
    { styles: serveCss(server, css) },
  );
  const [tip, anchor] = [page.locator('#tip'), page.locator('.TooltipWrapper')];
  for (const [modifier, placement] of Object.entries(OTHER_NAMES)) {
    await tip.evaluate((element, name) => {
      Oriel.Tooltip.getInstance(element)?.dispose();
      element.className = `Tooltip Tooltip--${name}`;
    }, modifier);
    await expectPlaced(tip, anchor, placement);
    await tip.evaluate((element) => Oriel.Tooltip.getOrCreateInstance(element).show());
    await expectPlaced(tip, anchor, placement);
  }
});
