import { example, expect } from '../../support/fixtures.js';

const expectOpen = async (page, isOpen) => {
  await expect(page.locator('#delivery-notes')).toBeVisible({ visible: isOpen });
  await expect(page.getByRole('button')).toHaveAttribute('aria-expanded', String(isOpen));
};

export default {
  'an opened collapse stays open': {
    html: example('collapse/basic').replace(' id=', ' hidden id='),
    act: (page) => page.getByRole('button').click(),
    check: (page) => expectOpen(page, true),
  },
  'a collapse that its button closed at the start stays closed': {
    html: example('collapse/basic'),
    act: (page) => expectOpen(page, false),
    check: (page) => expectOpen(page, false),
  },
};
