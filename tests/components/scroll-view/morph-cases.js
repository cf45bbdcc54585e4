import { example, expect } from '../../support/fixtures.js';

export default {
  'a ScrollView keeps its edge marks and tab stop': {
    html: example('scroll-view/vertical'),
    act: (page) => expect(page.locator('.is-scrolled-at-end')).toHaveCount(1),
    check: (page) => expect(page.locator('.is-scrolled-at-end > [tabindex]')).toHaveCount(1),
  },
};
