import { readdirSync } from 'node:fs';

/** Every example's name, as `modal/basic`. The apps' templates are not fragments, and have tests of their own. */
export const examples = readdirSync('examples', { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.html') && !/^(app|django|rails|laravel)\//.test(path))
  .map((path) => path.slice(0, -'.html'.length))
  .sort();
