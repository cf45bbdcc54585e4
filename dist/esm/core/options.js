import { attempt, warn } from "./warn.js";
const flag = (fallback) => [
  fallback,
  "true or false",
  (text2) => /^(true|1|)$/i.test(text2) ? true : /^(false|0)$/i.test(text2) ? false : void 0
];
const text = (fallback = "") => [fallback, "text", (value) => value || fallback];
const number = (fallback) => [
  fallback,
  "a number",
  (text2) => text2 && isFinite(+text2) ? +text2 : void 0
];
const oneOf = (values, fallback) => [
  fallback,
  values.join(", "),
  (text2) => values.find((value) => value === text2.toLowerCase())
];
const listOf = (values, fallback) => [
  fallback,
  `any of ${values.join(", ")}`,
  (text2) => {
    const list = text2.toLowerCase().match(/[^\s,]+/g);
    return list?.every((value) => values.includes(value)) ? list : void 0;
  }
];
const kebabCase = (key) => key.replace(/[A-Z]/g, "-$&").toLowerCase();
const overrides = /* @__PURE__ */ new WeakMap();
const readOptions = (plugin, schema, element) => {
  const reject = (name, given, allowed) => warn(plugin, element, `data-x-${name}=${JSON.stringify(given)} is not valid; use ${allowed}`);
  const json = element.getAttribute("data-x-config")?.trim() || "{}";
  const config = attempt(() => JSON.parse(json));
  if (!config || json[0] !== "{") reject("config", json, "a JSON object");
  const options = {};
  for (const key in schema) {
    const name = kebabCase(key);
    const [fallback, allowed, parse] = schema[key];
    const given = overrides.get(element)?.[key] ?? element.getAttribute(`data-x-${name}`) ?? config?.[key] ?? config?.[name];
    const value = given == null ? fallback : attempt(() => parse(`${given}`.trim()));
    if (value == null) reject(name, given, allowed);
    options[key] = value ?? fallback;
  }
  return options;
};
export {
  flag,
  kebabCase,
  listOf,
  number,
  oneOf,
  overrides,
  readOptions,
  text
};
//# sourceMappingURL=options.js.map
