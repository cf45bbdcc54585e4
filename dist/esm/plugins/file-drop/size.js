import { readNumber } from "../../core/printed.js";
const UNITS = ["byte", "kilobyte", "megabyte", "gigabyte", "terabyte"];
const formats = /* @__PURE__ */ new Map();
function formatOf(language, power) {
  const key = `${language} ${power}`;
  const style = {
    style: "unit",
    unit: UNITS[power],
    unitDisplay: power === 0 ? "long" : "short",
    maximumFractionDigits: 1
  };
  const format = formats.get(key) ?? new Intl.NumberFormat(language, style);
  formats.set(key, format);
  return format;
}
function formatSize(bytes, language) {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  return formatOf(language, power).format(bytes / 1e3 ** power);
}
function lettersOf(text) {
  return text.toLowerCase().replace(/\P{L}/gu, "");
}
function bytesIn(unit, amount, language) {
  const [isKnown, prefix = "", binary] = /^(?:([kmgt])(i)?)?(?:b|o|bytes?)?$/.exec(unit) ?? [];
  if (isKnown !== void 0) return (binary === void 0 ? 1e3 : 1024) ** ["", "k", "m", "g", "t"].indexOf(prefix);
  const power = UNITS.findIndex((_unit, index) => lettersOf(formatOf(language, index).format(amount)) === unit);
  return power < 0 ? void 0 : 1e3 ** power;
}
const size = {
  fallback: Infinity,
  allowed: "bytes, or a size such as 500 kB or 2 MB",
  parse(text, reading) {
    const [, before = "", digits = "", after = ""] = /^([^\d.-]*)([\d\s.,'’]*\d)(\D*)$/.exec(text) ?? [];
    const amount = readNumber(digits, reading);
    if (amount === void 0) return void 0;
    const unit = bytesIn(lettersOf(before + after), amount, reading?.language() ?? "en");
    return unit === void 0 ? void 0 : Math.round(amount * unit);
  }
};
export {
  formatSize,
  size
};
//# sourceMappingURL=size.js.map
