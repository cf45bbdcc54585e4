// Runs in the page: measures what a person would see as wrong, and says what it is.
const nameOf = (element) => `${element.localName} in .${element.closest('[class]')?.classList[0]}`;
const boxOf = (element) => element.getBoundingClientRect();
const scrolls = (element) => /auto|scroll/.test(getComputedStyle(element).overflowX);
const clips = (element) => getComputedStyle(element).overflowX !== 'visible';

function isSeen(element) {
  const { width, height } = boxOf(element);
  const isOnlyHeard = ancestorsOf(element).some((box) => getComputedStyle(box).clipPath === 'inset(50%)');
  return width > 1 && height > 1 && !isOnlyHeard && element.checkVisibility({ visibilityProperty: true });
}

/** The element and what is around it, below `body`. */
const ancestorsOf = (element) => (element === document.body ? [] : [element, ...ancestorsOf(element.parentElement)]);
const seenIn = (root, selector = '*:not(svg *, option)') => [...root.querySelectorAll(selector)].filter(isSeen);
const textsIn = (root) =>
  seenIn(root).flatMap((element) => [...element.childNodes].filter((node) => node instanceof Text && node.data.trim()));

function linesOf(text, start = 0, end = text.length) {
  const range = new Range();
  range.setStart(text, start);
  range.setEnd(text, end);
  return [...range.getClientRects()].filter(({ width }) => width > 0);
}

const isOutside = (inner, outer) => inner.left < outer.left - 1 || inner.right > outer.right + 1;

/** The borders above and below an element, as lines. */
function bordersOf(element) {
  const style = getComputedStyle(element);
  const box = boxOf(element);
  return ['top', 'bottom']
    .filter((side) => parseFloat(style[`border-${side}-width`]) > 0)
    .filter((side) => style[`border-${side}-color`] !== 'rgba(0, 0, 0, 0)')
    .map((side) => ({ element, y: side === 'top' ? box.top : box.bottom - 1, width: box.width }));
}

window.measures = {
  /** What stands out at the sides of a container, unless something inside the container scrolls it. */
  spills: (container) =>
    seenIn(container)
      .filter(
        (element) =>
          !ancestorsOf(element.parentElement).some((box) => container.contains(box.parentElement) && clips(box)),
      )
      .filter((element) => isOutside(boxOf(element), boxOf(container)))
      .map((element) => `${nameOf(element)} spills`),

  /** Two lines across the container that touch, and so look like one thick line or a second frame. */
  doubledLines(container) {
    const lines = [container, ...seenIn(container)]
      .flatMap(bordersOf)
      .filter(({ width }) => width > boxOf(container).width * 0.7);
    return lines
      .filter((line) => lines.some(({ y }) => y - line.y > 0.5 && y - line.y < 2.5))
      .map(({ element }) => `${nameOf(element)} has a doubled line`);
  },

  textStart: (element) => Math.round(linesOf(textsIn(element)[0])[0].left),

  brokenFigures: () =>
    textsIn(document.body).flatMap((text) =>
      [...text.data.matchAll(/\$?\d[\d,.]*\d%?/g)]
        .filter(
          ({ 0: figure, index }) => new Set(linesOf(text, index, index + figure.length).map(({ top }) => top)).size > 1,
        )
        .map(([figure]) => `${figure} breaks in ${nameOf(text.parentElement)}`),
    ),

  /** Text that leaves the screen, its card or a box that clips, where nothing scrolls to it. */
  lostText: () =>
    textsIn(document.body)
      .filter((text) => {
        const frame = ancestorsOf(text.parentElement).find((box) => clips(box) || box.matches('.Card'));
        if (frame && scrolls(frame))
          return linesOf(text).some(({ left }) => left + frame.scrollLeft < boxOf(frame).left - 1);
        return linesOf(text).some((line) => isOutside(line, boxOf(frame ?? document.documentElement)));
      })
      .map((text) => `"${text.data.trim()}" is lost in ${nameOf(text.parentElement)}`),

  currentOutOfSight: () =>
    seenIn(document.body, '[aria-current], .Tabs .is-selected, .Segmented__item:has([type=radio]:checked)')
      .filter((item) => {
        const [inner, outer] = [item, ancestorsOf(item.parentElement).find(scrolls) ?? document.body].map(boxOf);
        const isTooWide = inner.width > outer.width;
        return (isOutside(inner, outer) && !isTooWide) || inner.bottom > outer.bottom + 1;
      })
      .map((item) => `the current ${nameOf(item)} is out of sight`),

  /** Real data is longer than an example's. The labels of controls are the author's own, and stay. */
  lengthenData() {
    for (const text of textsIn(document.querySelector('main'))) {
      text.data = text.data.replace(/\$[\d,.]*\d/g, () => '$1,248,290.50');
      if (!text.parentElement.closest('.Button, .Badge, .Avatar, .Segmented, .Pagination, [aria-hidden]')) {
        text.data = text.data.replace(/\b[A-Z][a-z]{4,}/, 'Versicherungsgesellschaften');
      }
    }
  },
};
