import { shared } from '../../core/shared.js';

/** The fields that the loader saw edited while the guards were still on their way. */
export const earlyEdits = shared('early edits', new WeakSet<EventTarget>());
