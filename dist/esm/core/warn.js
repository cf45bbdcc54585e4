import { isFirstTime } from "./marks.js";
const warn = (plugin, element, cause) => {
  if (isFirstTime(element, cause)) console.warn(`Oriel ${plugin}: ${cause}`, element);
};
const attempt = (read) => {
  try {
    return read();
  } catch {
  }
};
export {
  attempt,
  warn
};
//# sourceMappingURL=warn.js.map
