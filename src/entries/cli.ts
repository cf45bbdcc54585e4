#!/usr/bin/env node
import type { Catalog } from '../cli/catalog.js';
import { run } from '../cli/command.js';

/** Filled in by the build. */
declare const CATALOG: Catalog;

try {
  console.log(run(CATALOG, process.argv.slice(2)));
} catch (error) {
  console.error(`oriel-ui: ${(error as Error).message}`);
  process.exitCode = 1;
}
