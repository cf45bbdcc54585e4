import { test } from '../support/fixtures.js';
import { WAYS_IN } from '../support/ways-in.js';
import { testMainPaths } from './driver.js';

for (const way of Object.keys(WAYS_IN)) {
  test.describe(`through ${way}`, () => testMainPaths({ way }));
}
