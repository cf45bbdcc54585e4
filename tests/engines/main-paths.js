// Each plugin's main paths, written against a small driver so that Playwright and WebDriver can both run them.
//   load(html), click(selector), hover(selector), press(...keys), type(text)
//   run(fn, ...args) runs a function in the page; until(fn, ...args) waits for it to return something true.
import { example } from '../support/server.js';

const isShown = (selector) => document.querySelector(selector)?.getBoundingClientRect().height > 1;
const isGone = (selector) => !(document.querySelector(selector)?.getBoundingClientRect().height > 1);
const hasFocus = (selector) => document.activeElement.matches(selector);
const focusReads = (text) => document.activeElement.textContent.trim() === text;
const exists = (selector) => !!document.querySelector(selector);
const hasValue = (selector, value) => document.querySelector(selector).value === value;
const isLocked = (expected) => (getComputedStyle(document.body).overflowY === 'hidden') === expected;

function standsBelow(popupSelector, anchorSelector) {
  const [popup, anchor] = [popupSelector, anchorSelector].map((selector) =>
    document.querySelector(selector).getBoundingClientRect(),
  );
  return Math.abs(popup.top - anchor.bottom - 8) < 1.5 && popup.left < anchor.right && popup.right > anchor.left;
}

const MODAL_TRIGGER = '[data-x-toggle=modal]';
const modalWith = (attributes) => example('modal/basic').replace('class="Modal"', `$& ${attributes}`);
const padded = (html) => `<div class="p-6">${html}</div>`;

export const mainPaths = {
  async 'Modal opens, wraps the focus, locks the page and gives the focus back'(browser) {
    await browser.load(modalWith(''));
    await browser.click(MODAL_TRIGGER);
    await browser.until(hasFocus, '#rename-name');
    await browser.until(isLocked, true);
    await browser.press('Tab', 'Tab', 'Tab');
    await browser.until(focusReads, 'Close');
    await browser.press('Shift+Tab');
    await browser.until(focusReads, 'Cancel');
    await browser.press('Escape');
    await browser.until(isGone, 'dialog');
    await browser.until(hasFocus, MODAL_TRIGGER);
    await browser.until(isLocked, false);
  },

  async 'Modal closes with the value of the button that submits its form'(browser) {
    await browser.load(modalWith(''));
    await browser.click(MODAL_TRIGGER);
    await browser.until(hasFocus, '#rename-name');
    await browser.press('Enter');
    await browser.until(() => document.querySelector('dialog:not([open])')?.returnValue === 'save');
  },

  async 'Modal obeys commands and closedby'(browser) {
    await browser.load(
      modalWith('closedby="none"')
        .replace('data-x-toggle="modal" data-x-target="#rename"', 'command="show-modal" commandfor="rename"')
        .replace('data-x-dismiss="modal">Cancel', 'command="request-close" commandfor="rename">Cancel'),
    );
    await browser.click('[command=show-modal]');
    await browser.until(hasFocus, '#rename-name');
    await browser.press('Escape', 'Escape', 'Escape', 'End');
    await browser.type('!');
    await browser.until(hasValue, '#rename-name', 'Website relaunch!');
    await browser.click('[command=request-close]');
    await browser.until(isGone, 'dialog');
  },

  async 'Back closes a modal, and Forward opens it again'(browser) {
    await browser.load(example('modal/history'));
    await browser.click(MODAL_TRIGGER);
    await browser.until(() => history.state?.orielModals?.length);
    await browser.run(() => history.back());
    await browser.until(isGone, 'dialog');
    await browser.run(() => history.forward());
    await browser.until(isShown, 'dialog:modal');
  },

  async 'An edited modal asks before it closes'(browser) {
    await browser.load(modalWith('data-x-confirm-close="Discard?"'));
    await browser.click(MODAL_TRIGGER);
    await browser.until(hasFocus, '#rename-name');
    await browser.press('End');
    await browser.type('!');
    await browser.press('Escape');
    await browser.until(focusReads, 'Keep editing');
    await browser.press('Enter');
    await browser.until(hasFocus, '#rename-name');
    await browser.until(hasValue, '#rename-name', 'Website relaunch!');
  },

  async 'A modal moves by keyboard'(browser) {
    await browser.load(modalWith('data-x-draggable'));
    await browser.click(MODAL_TRIGGER);
    await browser.until(hasFocus, '#rename-name');
    await browser.press('Shift+Tab', 'Shift+Tab');
    const top = await browser.run(() => document.querySelector('.ModalDialog').offsetTop);
    await browser.press('ArrowUp');
    await browser.until((before) => document.querySelector('.ModalDialog').offsetTop < before, top);
  },

  async 'Confirm asks, then submits with the same button'(browser) {
    await browser.load('<form><button id="go" name="do" value="it" data-x-confirm="Sure?">Go</button></form>');
    await browser.click('#go');
    await browser.until(focusReads, 'OK');
    await browser.press('Enter');
    await browser.until(() => location.search === '?do=it');
  },

  async 'Tooltip shows on hover, in place, and hides on Escape'(browser) {
    await browser.load(padded(example('tooltip/short-form')));
    await browser.hover('[data-x-tooltip]');
    await browser.until(isShown, '.Tooltip');
    await browser.until(standsBelow, '.Tooltip', '[data-x-tooltip]');
    await browser.press('Escape');
    await browser.until(isGone, '.Tooltip');
  },

  async 'A CSS tooltip shows on hover, in place'(browser) {
    await browser.load(padded(example('tooltip/css-only')));
    await browser.hover('.TooltipTarget');
    await browser.until(standsBelow, '.Tooltip', '.TooltipTarget');
  },

  async 'Menu opens in place, searches and chooses'(browser) {
    await browser.load(padded(example('menu/search')));
    await browser.click('[data-x-toggle=menu]');
    await browser.until(standsBelow, '.Menu', '[data-x-toggle=menu]');
    await browser.until(hasFocus, '.MenuSearch');
    await browser.type('lodz');
    await browser.press('ArrowDown', 'Enter');
    await browser.until(exists, '[value=lodz]:checked');
    await browser.until(isGone, '.Menu');
    await browser.until(hasFocus, '[data-x-toggle=menu]');
  },

  async 'Menu drills down and comes back'(browser) {
    await browser.load(example('menu/levels'));
    await browser.click('[data-x-toggle=menu]');
    await browser.click('[data-x-submenu]');
    await browser.until(hasFocus, '.MenuLevel *');
    await browser.press('Escape');
    await browser.until(hasFocus, '[data-x-submenu]');
  },

  async 'Select changes the real control'(browser) {
    await browser.load(padded(example('select/basic')));
    await browser.until(isShown, '.SelectTrigger');
    await browser.click('.SelectTrigger');
    await browser.until(standsBelow, '.Menu', '.SelectTrigger');
    await browser.press('ArrowDown', 'Enter');
    await browser.until(hasValue, 'select', 'blueberry');
    await browser.until(focusReads, 'Blueberry');
  },

  async 'Popover opens in place and takes the focus'(browser) {
    await browser.load(padded(example('popover/basic')));
    await browser.click('[data-x-toggle=popover]');
    await browser.until(standsBelow, '.Popover', '[data-x-toggle=popover]');
    await browser.until(hasFocus, '#share-email');
    await browser.press('Escape');
    await browser.until(hasFocus, '[data-x-toggle=popover]');
  },

  async 'Tabs follow arrows and links'(browser) {
    await browser.load(`${example('tabs/basic')}<a href="#files">Files</a>`);
    await browser.until(isGone, '#activity');
    await browser.click('.Tabs__link');
    await browser.press('ArrowRight');
    await browser.until(isShown, '#activity');
    await browser.click('a');
    await browser.until(isShown, '#files');
    await browser.until(isGone, '#activity');
  },

  async 'ScrollView marks its edges and scrolls by keyboard'(browser) {
    await browser.load(example('scroll-view/vertical'));
    await browser.until(exists, '.is-scrolled-at-end:not(.is-scrolled-at-start)');
    await browser.press('Tab', 'End');
    await browser.until(exists, '.is-scrolled-at-start:not(.is-scrolled-at-end)');
  },

  async 'Toast can be dismissed over a modal'(browser) {
    await browser.load(modalWith(''));
    await browser.click(MODAL_TRIGGER);
    await browser.until(isShown, 'dialog');
    await browser.run(() => void Oriel.toast('Saved', { duration: 0 }));
    await browser.click('.Toast button');
    await browser.until(isGone, '.Toast');
    await browser.until(isShown, 'dialog:modal');
  },

  async 'Password shows and keeps the caret'(browser) {
    await browser.load(example('password/element'));
    await browser.until(isShown, '.PasswordToggle');
    await browser.click('input');
    await browser.type('ac');
    await browser.press('ArrowLeft');
    await browser.click('.PasswordToggle');
    await browser.type('b');
    await browser.until(hasValue, 'input[type=text]', 'abc');
  },

  async 'Theme changes and is saved'(browser) {
    await browser.load('<button data-x-toggle="theme" data-x-value="dark">Dark</button>');
    await browser.click('button');
    await browser.until(
      () => getComputedStyle(document.body).colorScheme === 'dark' && localStorage['x-theme'] === 'dark',
    );
    await browser.run(() => localStorage.clear());
  },

  async 'Alert, SkipLink and Describes do their small jobs'(browser) {
    await browser.load(example('hiding/skip-link') + example('alert/dismissible') + example('hiding/describes'));
    await browser.until(exists, '#archive[aria-describedby]');
    await browser.press('Tab', 'Enter');
    await browser.until(hasFocus, '#report');
    await browser.press('Tab', 'Enter');
    await browser.until(isGone, '.Alert');
    await browser.until(hasFocus, '#archive');
  },
};
