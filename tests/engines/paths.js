// Each plugin's main paths, from tests/components/*/main-paths.js. They are written against a small driver, so that Playwright and
// WebDriver can both run them.
//   load(html), click(selector), hover(selector), press(...keys), type(text)
//   run(fn, ...args) runs a function in the page; until(fn, ...args) waits for it to return something true.
import { gather } from '../support/gather.js';

export const mainPaths = await gather('main-paths.js');
