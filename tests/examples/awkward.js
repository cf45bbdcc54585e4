// Runs in the page: puts markup into awkward places, or awkward things into it, and says what went wrong.
const stage = document.querySelector('main');

const LONG_WORD = 'Donaudampfschifffahrtsgesellschaftskapitaen'.repeat(3);
const WIDTH = 360;

/** Labels of a word or two. They never break inside a word, or a narrow table column would squash them. */
const LABEL = '.Avatar, .Badge, .Button, .Kbd, .Pagination__link, .Segmented__item, button';

/** Where a link has no place: in a label, another control or code. */
const NO_SENTENCE = `${LABEL}, a, option, textarea, svg, pre, code, .Tag, .Divider, .InputGroup__addon`;

const OVERLAY = 'dialog.Modal, .Menu[popover], .Popover[popover]';
const SURFACE = '.ModalDialog, .ModalBody, .Menu, .MenuContent, .Popover';

const PARENTS = {
  'a fixed-height parent': '<div style="height: 160px"><slot></slot></div>',
  'a flex row': '<div style="display: flex; flex-wrap: wrap"><slot></slot></div>',
  'a flex column': '<div style="display: flex; flex-direction: column; align-items: start"><slot></slot></div>',
  'a grid': '<div style="display: grid; grid-template-columns: 100%; justify-items: start"><slot></slot></div>',
  'a table cell': '<table style="width: 100%; table-layout: fixed"><tr><td><slot></slot></td></tr></table>',
  'a scroller': '<div style="height: 100px; overflow: auto"><div style="height: 3000px"></div><slot></slot></div>',
};

const nameOf = (element) => {
  const named = element.closest('[class]');
  return named === element ? `.${element.classList[0]}` : `${element.localName} in .${named?.classList[0]}`;
};
const shown = (selector = '*') =>
  [...stage.querySelectorAll(selector)].filter((element) => element.checkVisibility() && element.offsetWidth > 1);
const ownTexts = (element) => [...element.childNodes].filter((node) => node instanceof Text && node.data.trim() !== '');

/** Shows an example, with one of its overlays open if the view names one by its index. */
function show({ markup, overlay }, parent = '<div><slot></slot></div>') {
  stage.innerHTML = parent.replace('<slot></slot>', () => markup);
  const element = stage.querySelectorAll(OVERLAY)[overlay];
  if (element instanceof HTMLDialogElement) element.showModal();
  else element?.showPopover();
  for (const animation of document.getAnimations()) animation.cancel();
}

function viewsOf(markup) {
  show({ markup });
  return [{ markup }, ...[...stage.querySelectorAll(OVERLAY)].map((_, overlay) => ({ markup, overlay }))];
}

function isClipped(element) {
  const parent = element.parentElement;
  return parent !== stage && (getComputedStyle(parent).overflowX !== 'visible' || isClipped(parent));
}

function sideways() {
  const surface = shown(SURFACE).findLast((element) => element.scrollWidth > element.clientWidth + 1);
  if (surface) return [`${nameOf(surface)} scrolls sideways`];
  if (document.documentElement.scrollWidth <= WIDTH) return [];
  const culprit = shown().find((element) => !isClipped(element) && element.getBoundingClientRect().right > WIDTH + 1);
  const spilling = shown().findLast((element) => !isClipped(element) && element.scrollWidth > element.clientWidth + 1);
  return [`${nameOf(culprit ?? spilling ?? stage)} widens the page`];
}

function inParents(view) {
  return Object.entries(PARENTS).flatMap(([name, parent]) => {
    show(view, parent);
    const leaks = name === 'a scroller' && document.documentElement.scrollHeight > innerHeight;
    return [...sideways(), ...(leaks ? ['lengthens the page'] : [])].map((fault) => `in ${name}, ${fault}`);
  });
}

function withLongWord(view) {
  show(view);
  for (const element of shown()) {
    if (!element.closest(LABEL)) ownTexts(element).at(-1)?.appendData(` ${LONG_WORD}`);
  }
  return sideways().map((fault) => `with a long word, ${fault}`);
}

/** A flex or grid container makes a column or row of each link in its text. */
function withInlineMarkup(view) {
  show(view);
  const holders = shown().filter((element) => ownTexts(element).length > 0 && !element.closest(NO_SENTENCE));
  for (const holder of holders) {
    const sentence = document.createRange().createContextualFragment(' <a href="#">link</a> and <code>code</code>.');
    ownTexts(holder).at(-1).after(sentence);
  }
  return holders
    .filter((holder) => /flex|grid/.test(getComputedStyle(holder).display))
    .map((holder) => `${nameOf(holder)} splits a sentence`);
}

/** Servers print a token as the first child of whatever is a form. */
function withHiddenInputFirst(view) {
  show(view);
  const elements = shown();
  const layout = () => elements.map((element) => JSON.stringify(element.getBoundingClientRect()));
  const before = layout();
  for (const parent of shown('form, fieldset, div, span[class]')) {
    parent.prepend(Object.assign(document.createElement('input'), { type: 'hidden' }));
  }
  const after = layout();
  const moved = elements.findLast((_, index) => before[index] !== after[index]);
  return moved ? [`a hidden input first moves ${nameOf(moved)}`] : [];
}

window.awkward = {
  onScreen: (markup) => [
    ...inParents({ markup }),
    ...[withLongWord, withInlineMarkup, withHiddenInputFirst].flatMap((check) => viewsOf(markup).flatMap(check)),
  ],

  /** Paper cannot scroll. */
  onPaper(markup) {
    show({ markup });
    const isCutOff = (element) =>
      /auto|scroll/.test(getComputedStyle(element).overflow) &&
      (element.scrollWidth > element.clientWidth + 1 || element.scrollHeight > element.clientHeight + 1);
    return shown(':not(select, textarea)')
      .filter(isCutOff)
      .map((element) => `in print, ${nameOf(element)} is cut off`);
  },
};
