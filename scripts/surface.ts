// `npm run surface`: adds the build's new public names to the snapshot. Taking one out is a breaking change,
// so that is done by hand.
import { format, resolveConfig } from 'prettier';
import { write } from './build/files.js';
import { collectSurface, missingFrom, readSnapshot, SNAPSHOT } from './surface/index.js';
import { sorted } from './surface/markup.js';

const [snapshot, surface] = await Promise.all([readSnapshot(), collectSurface()]);

for (const name of missingFrom(snapshot, surface)) console.log(`Added ${name}`);
for (const name of missingFrom(surface, snapshot)) {
  console.error(`Gone from the build, kept in ${SNAPSHOT}: ${name}`);
  process.exitCode = 1;
}

for (const [kind, names] of Object.entries(surface)) snapshot[kind] = sorted([...(snapshot[kind] ?? []), ...names]);
await write(SNAPSHOT, await format(JSON.stringify(snapshot), { ...(await resolveConfig(SNAPSHOT)), parser: 'json' }));
