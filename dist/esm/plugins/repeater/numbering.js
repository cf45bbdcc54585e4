import { attributeOf, native, queryEvery, setAttributes } from "../../core/dom.js";
import { introduce } from "../../hosts/directives.js";
function everythingIn(scope) {
  const elements = [...scope instanceof Element ? [scope] : [], ...queryEvery(scope, "*")];
  return elements.flatMap((one) => one instanceof HTMLTemplateElement ? [one, ...everythingIn(one.content)] : [one]);
}
function rewriteAttributes(scope, rewrite) {
  for (const element of everythingIn(scope)) {
    for (const { name, value } of Array.from(native(element).attributes)) {
      const next = rewrite(value, name);
      if (next !== value) setAttributes(element, { [name]: next });
    }
  }
}
function fillIn(scope, placeholder, index) {
  const fill = (text) => text.replaceAll(placeholder, String(index));
  rewriteAttributes(scope, fill);
  for (const node of everythingIn(scope).flatMap((element) => Array.from(native(element).childNodes))) {
    if (node instanceof Text) node.data = fill(node.data);
  }
}
function patternsIn(template, placeholder) {
  return queryEvery(template.content, "*").flatMap((element) => [attributeOf(element, "name") ?? "", attributeOf(element, "id") ?? ""]).map((value) => value.split(placeholder)).flatMap(([before = "", rest]) => rest === void 0 ? [] : [[before, rest.slice(0, 1)]]);
}
function indexesIn(scope, patterns) {
  return queryEvery(scope, "[name]").flatMap((field) => {
    const name = attributeOf(field, "name") ?? "";
    const [before] = patterns.find(([start]) => name.startsWith(start)) ?? [];
    const digits = before === void 0 ? null : /^\d+/.exec(name.slice(before.length));
    return digits ? [Number(digits[0])] : [];
  });
}
function renumber(row, patterns, index) {
  const [old] = indexesIn(row, patterns);
  if (old === void 0 || old === index) return;
  rewriteAttributes(row, (value, name) => {
    let text = value;
    for (const [before, after] of name === "value" ? [] : patterns) {
      text = text.replaceAll(`${before}${old}${after}`, () => `${before}${index}${after}`);
    }
    return text;
  });
  introduce(row);
}
export {
  fillIn,
  indexesIn,
  patternsIn,
  renumber
};
//# sourceMappingURL=numbering.js.map
