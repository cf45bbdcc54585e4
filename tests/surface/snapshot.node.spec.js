import { expect, test } from '@playwright/test';
import { collectSurface, missingFrom, readSnapshot } from '../../scripts/surface/index.ts';

test('no public name has disappeared', async () => {
  const [surface, snapshot] = await Promise.all([collectSurface(), readSnapshot()]);
  expect(missingFrom(surface, snapshot), 'names in the snapshot that the build no longer has').toEqual([]);
  for (const kind in surface) expect(snapshot[kind], `the snapshot guards ${kind}`).not.toHaveLength(0);
});

test('a name that leaves the build is noticed, and a new one is not a loss', () => {
  const snapshot = { classes: ['Modal', 'Modal--top'], events: ['show.modal'] };
  expect(missingFrom({ classes: ['Menu', 'Modal'] }, snapshot)).toEqual(['classes: Modal--top', 'events: show.modal']);
});
