import { boxOf, expect } from '../../support/fixtures.js';

export const PLACEMENTS = ['top', 'right', 'bottom', 'left'].flatMap((side) => [side, `${side}-start`, `${side}-end`]);

export const centred = (html) => `<div style="padding:200px 400px">${html}</div>`;

/** Asserts that `tip` stands `gap` pixels from `anchor` at a placement. */
export async function expectPlaced(tip, anchor, placement, { dir = 'ltr', gap = 8 } = {}) {
  const [t, a] = [await boxOf(tip), await boxOf(anchor)];
  const [side, alignment = 'center'] = placement.split('-');
  const distance = { top: a.top - t.bottom, bottom: t.top - a.bottom, left: a.left - t.right, right: t.left - a.right }[
    side
  ];
  const edges = /top|bottom/.test(side) ? (dir === 'rtl' ? ['right', 'left'] : ['left', 'right']) : ['top', 'bottom'];
  const [start, end] = edges.map((edge) => t[edge] - a[edge]);
  expect(Math.abs(distance - gap), `${placement}: gap of ${distance}`).toBeLessThan(1);
  expect(Math.abs({ start, end, center: (start + end) / 2 }[alignment]), `${placement}: alignment`).toBeLessThan(1);
}

/** Asserts that the arrow sits on the edge that faces the anchor, and points at it. */
export async function expectArrow(tip, anchor, side) {
  const [t, a, arrow] = [await boxOf(tip), await boxOf(anchor), await boxOf(tip.locator('.Tooltip__arrow'))];
  const [x, y] = [arrow.x + arrow.width / 2, arrow.y + arrow.height / 2];
  const offEdge = { top: y - t.bottom, bottom: y - t.top, left: x - t.right, right: x - t.left }[side];
  expect(Math.abs(offEdge), `arrow on the ${side} side`).toBeLessThan(2.5);
  expect(/top|bottom/.test(side) ? x > a.left && x < a.right : y > a.top && y < a.bottom).toBe(true);
}
