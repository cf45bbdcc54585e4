import { exists, isGone } from '../../engines/checks.js';
import { example } from '../../support/server.js';
import { dragFiles } from './support.js';

export default {
  async 'FileDrop lists a dropped file and removes it'(browser) {
    await browser.load(example('file-drop/basic'));
    await browser.until(exists, '.FileDrop__list');
    await browser.until(dragFiles, ['drop', [['a.pdf', 'application/pdf', 10]]]);
    await browser.click('.FileDrop__list button');
    await browser.until(isGone, '.FileDrop__list li');
  },
};
