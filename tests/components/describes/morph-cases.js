import { example, expect } from '../../support/fixtures.js';

export default {
  'a description stays linked': {
    html: example('hiding/describes'),
    act: (page) => expect(page.locator('#archive')).toHaveAccessibleDescription(/./),
    check: (page) => expect(page.locator('#archive')).toHaveAccessibleDescription(/./),
  },
};
