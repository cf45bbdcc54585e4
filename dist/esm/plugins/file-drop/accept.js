import { itemsOf } from "../../core/printed.js";
const OFFICE = "application/vnd.openxmlformats-officedocument";
const TYPES_BY_ENDING = new Map(
  Object.entries({
    avif: "image/avif",
    csv: "text/csv",
    doc: "application/msword",
    docx: `${OFFICE}.wordprocessingml.document`,
    heic: "image/heic",
    heif: "image/heif",
    md: "text/markdown",
    pptx: `${OFFICE}.presentationml.presentation`,
    webp: "image/webp",
    xls: "application/vnd.ms-excel",
    xlsx: `${OFFICE}.spreadsheetml.sheet`
  })
);
function endingOf({ name }) {
  return /\.([^.]+)$/.exec(name.toLowerCase())?.[1] ?? "";
}
function fits(file, rule) {
  if (/^\*([./]\*)?$/.test(rule)) return true;
  if (!rule.includes("/")) return file.name.toLowerCase().endsWith(rule.replace(/^\*?\.?/, "."));
  const ending = endingOf(file);
  const types = [file.type, TYPES_BY_ENDING.get(ending) ?? ""];
  if (rule.endsWith("*")) return types.some((type) => type.startsWith(rule.slice(0, -1)));
  return types.includes(rule) || rule.endsWith(`/${ending}`);
}
function acceptedBy(accept) {
  const rules = itemsOf(accept.trim().toLowerCase());
  return (file) => rules.length === 0 || rules.some((rule) => fits(file, rule));
}
export {
  acceptedBy,
  endingOf
};
//# sourceMappingURL=accept.js.map
