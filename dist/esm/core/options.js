import { attributeOf, query } from "./dom.js";
import { shared } from "./shared.js";
import { attempt, warn } from "./warn.js";
function flag(fallback) {
  return {
    fallback,
    allowed: "true or false",
    parse(text2) {
      if (/^(true|1|)$/i.test(text2)) return true;
      return /^(false|0)$/i.test(text2) ? false : void 0;
    }
  };
}
function text(fallback = "") {
  return { fallback, allowed: "text", parse: (value) => value === "" ? fallback : value };
}
function words(english) {
  return { ...text(english), allowed: "words" };
}
function number(fallback) {
  return {
    fallback,
    allowed: "a number",
    parse: (text2) => text2 !== "" && Number.isFinite(Number(text2)) ? Number(text2) : void 0
  };
}
function oneOf(values, fallback) {
  return {
    fallback,
    allowed: values.join(", "),
    parse: (text2) => values.find((value) => value === text2.toLowerCase())
  };
}
function listOf(values, fallback) {
  return {
    fallback,
    allowed: `any of ${values.join(", ")}`,
    parse(text2) {
      const list = text2.toLowerCase().match(/[^\s,]+/g);
      return list?.every((value) => values.includes(value)) === true ? list : void 0;
    }
  };
}
function kebabCase(key) {
  return key.replace(/[A-Z]/g, "-$&").toLowerCase();
}
const overrides = shared("overrides", /* @__PURE__ */ new WeakMap());
function readJson(plugin, element, attribute) {
  if (!element) return {};
  const json = attributeOf(element, attribute)?.trim() ?? "";
  if (json === "") return {};
  const parsed = json.startsWith("{") ? attempt(() => JSON.parse(json)) : void 0;
  if (!parsed) warn(plugin, element, `${attribute}=${JSON.stringify(json)} is not valid; use a JSON object`);
  return parsed ?? {};
}
function parseOver(plugin, schema, element, weaker, givenFor) {
  const options = {};
  for (const [key, { fallback, allowed, parse }] of Object.entries(schema)) {
    const name = kebabCase(key);
    const given = givenFor(key, name);
    const value = given == null ? void 0 : attempt(() => parse(String(given).trim()));
    if (given != null && value === void 0) {
      warn(plugin, element, `data-x-${name}=${JSON.stringify(given)} is not valid; use ${allowed}`);
    }
    options[key] = value ?? weaker[key] ?? fallback;
  }
  return options;
}
function pageDefaults(plugin, schema) {
  const meta = query(document.head, "meta[name=oriel-config]");
  const config = readJson("config", meta, "content")[plugin];
  return parseOver(plugin, schema, meta ?? document.head, {}, (key, name) => config?.[key] ?? config?.[name]);
}
function readOptions(plugin, schema, element, defaults = pageDefaults(plugin, schema)) {
  const config = readJson(plugin, element, "data-x-config");
  return parseOver(
    plugin,
    schema,
    element,
    defaults,
    (key, name) => overrides.get(element)?.[key] ?? attributeOf(element, `data-x-${name}`) ?? config[key] ?? config[name]
  );
}
export {
  flag,
  kebabCase,
  listOf,
  number,
  oneOf,
  overrides,
  pageDefaults,
  readOptions,
  text,
  words
};
//# sourceMappingURL=options.js.map
