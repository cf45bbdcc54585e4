import { attributeOf, closest } from "../../core/dom.js";
import { attempt } from "../../core/warn.js";
const UNITS = ["byte", "kilobyte", "megabyte", "gigabyte"];
const size = {
  fallback: Infinity,
  allowed: "bytes, or a size such as 500 kB or 2 MB",
  parse(text) {
    const [, amount, prefix = ""] = /^(\d+(?:\.\d+)?)\s*([kmg]?)b?$/.exec(text.toLowerCase()) ?? [];
    return amount === void 0 ? void 0 : Number(amount) * 1e3 ** ["", "k", "m", "g"].indexOf(prefix);
  }
};
function formatSize(bytes, near) {
  const step = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  const style = {
    style: "unit",
    unit: UNITS[step],
    unitDisplay: step === 0 ? "long" : "short",
    maximumFractionDigits: 1
  };
  const amount = bytes / 1e3 ** step;
  const language = attributeOf(closest(near, "[lang]") ?? near, "lang") ?? "";
  return attempt(() => amount.toLocaleString(language, style)) ?? amount.toLocaleString([], style);
}
function isAccepted(file, accept) {
  const rules = accept.toLowerCase().match(/[^\s,]+/g);
  const fits = (rule) => {
    if (rule.startsWith(".")) return file.name.toLowerCase().endsWith(rule);
    return rule.endsWith("*") ? file.type.startsWith(rule.replaceAll(/\*(\/\*)?/g, "")) : file.type === rule;
  };
  return rules?.some(fits) ?? true;
}
function isSame(one, other) {
  return one.name === other.name && one.size === other.size && one.lastModified === other.lastModified;
}
function filesOf(input) {
  return Array.from(input.files ?? []);
}
function setFiles(input, files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}
export {
  filesOf,
  formatSize,
  isAccepted,
  isSame,
  setFiles,
  size
};
//# sourceMappingURL=files.js.map
