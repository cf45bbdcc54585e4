import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const installed = join(process.env.ORIEL_PYTHON_ENV ?? join(homedir(), '.cache/oriel/python'), 'bin');

/** For child processes: the Python of .ci/install-stacks comes first, where there is one. */
export const withPython = {
  ...process.env,
  PATH: [...(existsSync(installed) ? [installed] : []), process.env.PATH].join(delimiter),
  PYTHONDONTWRITEBYTECODE: '1',
};
