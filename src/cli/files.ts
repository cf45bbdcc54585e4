// Reads a project's files, whatever saved them.
import { closeSync, existsSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BANNER } from './trim.js';

/** Besides what is not the project's: copies of Oriel's own files, which name every component. */
const PASSED_OVER =
  /^(node_modules|\.git)$|^oriel[.-](?:[\w-]+\.)*(css|map)$|^oriel\.(min|auto|debug)\b|^\w+-\w{8}\.digested\.js/;

/** A file that only a copy of the whole `dist` has. */
const MARK_OF_DIST = 'oriel.html-data.json';

const CHUNK = 4_000_000;

/** Each chunk reaches this many bytes into the next, so that no name is cut in two. */
const OVERLAP = 1000;

/** Every file at or under `paths`, once. Links are followed, and one that leads nowhere is passed over. */
export function* filesUnder(paths: string[], visited = new Set<string>()): Generator<string> {
  for (const path of paths.filter((one) => existsSync(one))) {
    const real = realpathSync(path);
    if (visited.has(real)) continue;
    visited.add(real);
    const entry = statSync(real);
    if (entry.isFile()) yield path;
    if (!entry.isDirectory() || existsSync(join(path, MARK_OF_DIST))) continue;
    const names = readdirSync(path).filter((name) => !PASSED_OVER.test(name));
    const children = names.map((name) => join(path, name));
    yield* filesUnder(children, visited);
  }
}

/** UTF-16 or UTF-32, as far as it is ASCII: every other character becomes a space. */
function decodeWide(bytes: Buffer, width: number, order: 'readUIntLE' | 'readUIntBE'): string | undefined {
  const narrow = Buffer.alloc(Math.floor(bytes.length / width));
  for (let at = 0; at < narrow.length; at++) {
    const code = bytes[order](at * width, width);
    if (code === 0) return undefined;
    narrow[at] = code < 128 ? code : 32;
  }
  return narrow.toString('latin1');
}

/**
 * Oriel's names are ASCII, which reads the same in every encoding but the wide ones. Those have zero bytes but no zero
 * character; a binary file has both. A wrong guess at width or order gives mere spaces, so the most letters win.
 */
function decode(bytes: Buffer): string | undefined {
  if (!bytes.includes(0)) return bytes.toString('latin1');
  const readings = [2, 4].flatMap((width) => [
    decodeWide(bytes, width, 'readUIntLE') ?? '',
    decodeWide(bytes, width, 'readUIntBE') ?? '',
  ]);
  const share = (text: string): number => text.replaceAll(' ', '').length / Math.max(text.length, 1);
  return readings.filter((text) => share(text) > 0).sort((one, other) => share(other) - share(one))[0];
}

/** A file's text, in parts if it is long. A binary file has none. */
export function* textOf(path: string): Generator<string> {
  const file = openSync(path, 'r');
  try {
    const { size } = statSync(path);
    for (let start = 0; start < size; start += CHUNK) {
      const bytes = Buffer.alloc(Math.min(CHUNK + OVERLAP, size - start));
      readSync(file, bytes, { position: start });
      const text = decode(bytes);
      if (text === undefined || text.startsWith(BANNER)) return;
      yield text;
    }
  } finally {
    closeSync(file);
  }
}
