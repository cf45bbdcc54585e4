import { isTyping } from "../focus/keys.js";
import { fold } from "./search.js";
const PAUSE = 500;
let typed = "";
let lastTime = 0;
function typeahead(event, items, current, labelOf) {
  const { key, timeStamp } = event;
  const isLetter = isTyping(event) && key !== "Dead" && key !== "Process";
  const continuesWord = isLetter || /Shift|Alt|Dead/.test(key);
  if (timeStamp - lastTime > PAUSE || !continuesWord) typed = "";
  lastTime = timeStamp;
  if (!isLetter) return void 0;
  typed = (typed + key).trimStart();
  if (typed === "") return void 0;
  const isRepeat = typed.replaceAll(key, "") === "";
  const start = fold(isRepeat ? key : typed) + (key === " " ? " " : "");
  const from = Math.max(0, items.indexOf(current) + (isRepeat ? 1 : 0));
  return [...items.slice(from), ...items].find((item) => fold(labelOf(item)).startsWith(start));
}
export {
  typeahead
};
//# sourceMappingURL=typeahead.js.map
