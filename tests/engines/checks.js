// What main paths wait for. Each runs in the page.

export const isShown = (selector) => document.querySelector(selector)?.getBoundingClientRect().height > 1;
export const isGone = (selector) => !(document.querySelector(selector)?.getBoundingClientRect().height > 1);
export const hasFocus = (selector) => document.activeElement.matches(selector);
export const focusReads = (text) => document.activeElement.textContent.trim() === text;
export const exists = (selector) => !!document.querySelector(selector);
export const hasValue = (selector, value) => document.querySelector(selector).value === value;
/** Tries the wheel where the page has a scrollbar that takes room. Any other page is locked by its overflow. */
export function isLocked(expected) {
  const turn = new WheelEvent('wheel', { deltaY: 100, bubbles: true, cancelable: true });
  const isWheelRefused = !document.body.dispatchEvent(turn);
  return (isWheelRefused || getComputedStyle(document.body).overflowY === 'hidden') === expected;
}

export function standsBelow(popupSelector, anchorSelector) {
  const [popup, anchor] = [popupSelector, anchorSelector].map((selector) =>
    document.querySelector(selector).getBoundingClientRect(),
  );
  return Math.abs(popup.top - anchor.bottom - 8) < 1.5 && popup.left < anchor.right && popup.right > anchor.left;
}

export const padded = (html) => `<div class="p-6">${html}</div>`;
