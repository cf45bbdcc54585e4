import type { KnownNames, Problem } from '../debug/problem.js';
import { watch } from '../debug/watch.js';

/** Filled in by the build. */
declare const KNOWN_NAMES: KnownNames;

// A second copy of the script leaves the first in charge.
const page = globalThis as { OrielDebug?: { check?: () => Problem[] } };
if ('document' in globalThis && !page.OrielDebug?.check) page.OrielDebug = { check: watch(KNOWN_NAMES) };
