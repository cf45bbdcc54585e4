import { isFirstTime } from "./shared.js";
function warn(plugin, element, cause) {
  if (isFirstTime(element, cause)) console.warn(`Oriel ${plugin}: ${cause}`, element);
}
function attempt(read) {
  try {
    return read();
  } catch {
    return void 0;
  }
}
function isolate(work) {
  try {
    work();
  } catch (error) {
    reportError(error);
  }
}
export {
  attempt,
  isolate,
  warn
};
//# sourceMappingURL=warn.js.map
