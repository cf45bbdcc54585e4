// Where Source and the controls that it serves meet, so that a bundle may have one without the other.
import { shared } from '../../core/shared.js';
import type { Row } from './list.js';

interface Remote {
  /** From Source: what the server lists for a name. It rejects when the server fails. */
  lookUp?: (host: HTMLElement, name: string, signal: AbortSignal) => Promise<Row[]>;
  /** From each control: how to empty it, for when a field that it depends on changes. */
  clearers: WeakMap<Element, () => void>;
}

export const remote = shared<Remote>('remote', { clearers: new WeakMap() });
