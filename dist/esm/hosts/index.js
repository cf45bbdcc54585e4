import { isFirstTime } from "../core/shared.js";
import { followBrowser, followSubmits } from "./browser.js";
import { followHtmx2 } from "./htmx-2.js";
import { followHtmx4 } from "./htmx-4.js";
import { followLivewire } from "./livewire.js";
import { followRailsUjs } from "./rails-ujs.js";
import { followTurbo } from "./turbo.js";
import { followUnpoly } from "./unpoly.js";
import { listenersOf } from "./words.js";
const ROUTER_KEYS = ["htmx", "turbo", "up", "alpine"];
function followAll() {
  followBrowser(ROUTER_KEYS);
  followHtmx2();
  followHtmx4();
  followTurbo();
  followRailsUjs();
  followLivewire();
  followUnpoly();
}
function hear(root, word, listener) {
  if (isFirstTime(document, "hosts")) followAll();
  if (isFirstTime(root, "submits")) followSubmits(root);
  listenersOf(word).add(listener);
}
export {
  hear
};
//# sourceMappingURL=index.js.map
