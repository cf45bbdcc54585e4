import { valuesOf } from "../../behaviors/fields/values.js";
import { remote } from "../../behaviors/lists/remote.js";
import { isConnected, matches, parentOf, queryAll, rootOf } from "../../core/dom.js";
import { idOf } from "../../core/ids.js";
import { readOptions } from "../../core/options.js";
import { byId } from "../../core/target.js";
import { attempt, warn } from "../../core/warn.js";
import { schema } from "./options.js";
const FIELDS = "input,select,textarea";
const dependents = /* @__PURE__ */ new Map();
function referencesIn(sourceWith) {
  return sourceWith.match(/[^,\s](?:[^,]*[^,\s])?/g) ?? [];
}
function fieldsAt(host, reference) {
  const named = byId(host, reference.replace(/^#/, ""));
  const found = named ? [named] : attempt(() => queryAll(rootOf(host), reference)) ?? [];
  return found.flatMap((element) => matches(element, FIELDS) ? [element] : queryAll(element, FIELDS));
}
function valuesSentWith(host, sourceWith) {
  const values = new URLSearchParams();
  for (const reference of referencesIn(sourceWith)) {
    const fields = fieldsAt(host, reference).filter(({ name }) => name !== "");
    if (fields.length === 0) warn("source", host, `"${reference}" in data-x-source-with matches no field with a name`);
    for (const field of fields) {
      for (const value of valuesOf(field)) values.append(field.name, value);
    }
  }
  return values;
}
function dependentsAt(key) {
  const hosts = dependents.get(key) ?? /* @__PURE__ */ new Set();
  for (const host of hosts) {
    if (!isConnected(host)) hosts.delete(host);
  }
  return hosts;
}
function referencesOf(host) {
  return referencesIn(readOptions("source", schema, host).sourceWith);
}
function noteDependent(host) {
  for (const reference of referencesOf(host)) {
    const key = /^#([\w-]+)$/.exec(reference)?.[1] ?? "";
    dependents.set(key, dependentsAt(key).add(host));
  }
}
function clearDependentsOf(field) {
  const keys = /* @__PURE__ */ new Set([""]);
  for (let around = field; around; around = parentOf(around)) keys.add(idOf(around));
  for (const host of [...keys].flatMap((key) => [...dependentsAt(key)])) {
    const fields = referencesOf(host).flatMap((reference) => fieldsAt(host, reference));
    if (host !== field && fields.includes(field)) remote.clearers.get(host)?.();
  }
}
export {
  FIELDS,
  clearDependentsOf,
  noteDependent,
  valuesSentWith
};
//# sourceMappingURL=depends.js.map
