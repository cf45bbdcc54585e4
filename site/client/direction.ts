import { attempt } from '../../src/core/warn.js';
import { onClick, onFrameLoad } from './page.js';

const KEY = 'site-direction';

function apply(): void {
  document.querySelector('#site-direction')?.setAttribute('aria-pressed', `${document.dir === 'rtl'}`);
  for (const { contentDocument } of document.querySelectorAll('iframe')) {
    if (contentDocument) contentDocument.dir = document.dir;
  }
}

/** The right-to-left switch. The choice holds for the tab, and for the examples in frames. */
export function enableDirection(): void {
  document.dir = attempt(() => sessionStorage.getItem(KEY)) ?? 'ltr';
  addEventListener('DOMContentLoaded', apply);
  onFrameLoad(apply);
  onClick('#site-direction', () => {
    document.dir = document.dir === 'rtl' ? 'ltr' : 'rtl';
    attempt(() => sessionStorage.setItem(KEY, document.dir));
    apply();
  });
}
