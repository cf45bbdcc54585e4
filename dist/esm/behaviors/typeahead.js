import { isTyping } from "./keys.js";
const PAUSE = 500;
const PLAIN = { \u0141: "L", \u00D8: "O", \u0110: "D", \u00C6: "AE", \u0152: "OE" };
const fold = (text) => text.normalize("NFKD").toUpperCase().replace(/[\u0300-\u036f\u05b0-\u05c7\u064b-\u065fŁØĐÆŒ]/g, (letter) => PLAIN[letter] ?? "").replace(/\s\s+|\n/g, " ").trim();
let typed = "";
let lastTime = 0;
const typeahead = (event, items, current, labelOf) => {
  const isLetter = isTyping(event) && !event.key[2];
  if (event.timeStamp - lastTime > PAUSE || !(isLetter || /Shift|Alt|Dead/.test(event.key))) typed = "";
  lastTime = event.timeStamp;
  if (!isLetter || !(typed = (typed + event.key).trimStart())) return;
  const isRepeat = !typed.replaceAll(event.key, "");
  const start = fold(isRepeat ? event.key : typed) + (event.key === " " ? " " : "");
  const from = items.indexOf(current) + +isRepeat;
  return [...items.slice(Math.max(from, 0)), ...items].find((item) => fold(labelOf(item)).startsWith(start));
};
export {
  fold,
  typeahead
};
//# sourceMappingURL=typeahead.js.map
