import { focusReads, hasFocus, hasValue, isGone, isLocked, isShown } from '../../engines/checks.js';
import { example } from '../../support/server.js';

const MODAL_TRIGGER = '[data-x-toggle=modal]';
const modalWith = (attributes) => example('modal/basic').replace('class="Modal"', `$& ${attributes}`);

export default {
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
};
