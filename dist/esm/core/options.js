import { attributeOf, query } from "./dom.js";
import { languageOf, translationAt } from "./languages.js";
import { itemsOf, readNumber } from "./printed.js";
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
  return { fallback, allowed: "a number", parse: readNumber };
}
function oneOf(values, fallback) {
  return {
    fallback,
    allowed: values.join(", "),
    parse: (text2) => values.find((value) => value === text2.toLowerCase())
  };
}
function many(item, fallback = []) {
  return {
    fallback,
    allowed: `any of ${item.allowed}`,
    parse(text2, reading) {
      const items = itemsOf(text2);
      const values = items.flatMap((one) => item.parse(one) ?? []);
      if (values.length === items.length) return values;
      if (values.length === 0) return void 0;
      reading?.complain(`${items.filter((one) => item.parse(one) === void 0).join(", ")} is left out`);
      return values;
    }
  };
}
function listOf(values, fallback) {
  return many(oneOf(values, values[0]), fallback);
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
function parseGiven(plugin, element, attribute, given, { allowed, parse }) {
  let cause = "";
  const reading = { language: () => languageOf(element), complain: (text2) => cause ||= `: ${text2}` };
  const value = attempt(() => parse(String(given).trim(), reading));
  if (value === void 0 || cause !== "") {
    warn(plugin, element, `${attribute}=${JSON.stringify(given)} is not valid${cause}; use ${allowed}`);
  }
  return value;
}
const entriesBySchema = /* @__PURE__ */ new WeakMap();
function parseOver(plugin, schema, element, weaker, givenFor) {
  const entries = entriesBySchema.get(schema) ?? Object.entries(schema).map(([key, option]) => [key, kebabCase(key), option]);
  entriesBySchema.set(schema, entries);
  const options = {};
  for (const [key, name, option] of entries) {
    const given = givenFor(key, name);
    const value = given == null ? void 0 : parseGiven(plugin, element, `data-x-${name}`, given, option);
    options[key] = value ?? weaker[key] ?? option.fallback;
  }
  return options;
}
function pageDefaults(plugin, schema, near = document.documentElement) {
  const meta = query(document.head, "meta[name=oriel-config]");
  const config = readJson("config", meta, "content")[plugin];
  return parseOver(
    plugin,
    schema,
    meta ?? document.head,
    translationAt(near)[plugin] ?? {},
    (key, name) => config?.[key] ?? config?.[name]
  );
}
function readOptions(plugin, schema, element, defaults = pageDefaults(plugin, schema, element)) {
  const config = readJson(plugin, element, "data-x-config");
  const passed = overrides.get(element);
  return parseOver(
    plugin,
    schema,
    element,
    defaults,
    (key, name) => passed?.[key] ?? attributeOf(element, `data-x-${name}`) ?? config[key] ?? config[name]
  );
}
export {
  flag,
  kebabCase,
  listOf,
  many,
  number,
  oneOf,
  overrides,
  pageDefaults,
  parseGiven,
  readOptions,
  text,
  words
};
//# sourceMappingURL=options.js.map
