import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const STRICT = [
  '--ignoreConfig',
  '--strict',
  '--noEmit',
  '--skipLibCheck',
  '--module',
  'nodenext',
  '--target',
  'es2022',
];

/** What was written for one release. */
export function release(version) {
  const folder = `tests/released/${version}`;
  const read = (name) => readFileSync(`${folder}/${name}`, 'utf8');
  return {
    read,
    pages: (...names) => names.map((name) => read(`${name}.html`)).join(''),
    /** An entry point that offers the program's `run` to the test. */
    program: `import { run } from './${folder}/program.ts'; window.run = run;`,
    typeErrors: () =>
      spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', ...STRICT, `${folder}/program.ts`], {
        encoding: 'utf8',
      }).stdout,
  };
}
