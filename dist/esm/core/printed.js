const GROUPED = /^(-?[1-9]\d{0,2}([\s.,'’])(?:\d\d\d?\2)*\d{3})(?:(?!\2)[.,](\d+))?$/;
function isThousands(text, language) {
  const hasDecimalComma = 0.5.toLocaleString(language).includes(",");
  if (text.includes(",")) return hasDecimalComma ? void 0 : true;
  return hasDecimalComma === text.endsWith("0") ? hasDecimalComma : void 0;
}
function readNumber(text, reading) {
  const [, whole, , fraction = ""] = GROUPED.exec(text) ?? [];
  const isGrouped = whole !== void 0 && (!/^-?\d+[.,]\d+$/.test(text) || isThousands(text, reading?.language()));
  if (isGrouped === void 0) {
    reading?.complain("the sign may stand for thousands or for a fraction");
    return void 0;
  }
  const number = Number(isGrouped ? `${whole?.replace(/[^\d-]/g, "")}.${fraction}` : text.replace(",", "."));
  return text !== "" && Number.isFinite(number) ? number : void 0;
}
function unwrapList(text) {
  const inside = /^(?:#?<\w+:? |\w+\((?=[[{]))?[[({](.*?)(?:[\]}][>)]?|\))$/s.exec(text)?.[1] ?? text;
  return inside.replace(/"\d+":|["'\\]/g, "");
}
function itemsOf(text) {
  return unwrapList(text).match(/[^\s,;:|]+/g) ?? [];
}
export {
  itemsOf,
  readNumber,
  unwrapList
};
//# sourceMappingURL=printed.js.map
