import { compileString } from 'sass';
import { expect, test } from '../../support/fixtures.js';
import { measure } from './geometry.js';

test('$spacing-multiplier scales the gaps', async ({ page, load, server }) => {
  const { css } = compileString("@use 'scss' with ($spacing-multiplier: 10px);", {
    loadPaths: ['.'],
  });
  const half = '<div class="Flex__item Flex__item--6">Half</div>';
  await load(`<div class="Flex Flex--gap4">${half}${half}</div>`, {
    styles: server.add('/custom.css', css, { 'content-type': 'text/css' }),
  });
  expect(await measure(page, '.Flex__item', 'left')).toEqual([0, 660]);
});
