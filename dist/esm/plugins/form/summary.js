import { format } from "../../behaviors/page/format.js";
import {
  attributeOf,
  closest,
  contains,
  createElement,
  matches,
  native,
  onlyIf,
  query,
  queryAll,
  setAttributes,
  textOf
} from "../../core/dom.js";
import { ensureId } from "../../core/ids.js";
import { GENERATED } from "../../core/morph.js";
import { byFragment } from "../../core/target.js";
import { titleOf } from "./fields.js";
import { rowNumbersOf } from "./rows.js";
const fillings = /* @__PURE__ */ new WeakMap();
function targetOfLink(link) {
  const address = attributeOf(link, "href") ?? "";
  return address.startsWith("#") ? byFragment(link, address) : null;
}
function summaryOf(form, names) {
  const before = native(form).previousElementSibling;
  return query(form, names.summaries) ?? (matches(before, ".ErrorSummary") ? before : null);
}
function servedItems(summary) {
  return queryAll(summary, `li:not(${GENERATED})`);
}
function shareItems(items, unexplained) {
  const titles = new Map(unexplained.map((field) => [field, titleOf(field).toLowerCase()]));
  const longestFirst = [...titles].sort(([, one], [, other]) => other.length - one.length);
  const unclaimed = new Set(unexplained);
  const strays = [];
  for (const item of items) {
    const link = query(item, "a");
    const target = link && targetOfLink(link);
    const text = textOf(item).toLowerCase();
    const [field] = longestFirst.find(
      ([{ controls }, title]) => target ? target.contains(controls[0]) : title !== "" && text.startsWith(title)
    ) ?? [];
    if (field) {
      field.notes.push(item);
      unclaimed.delete(field);
    } else if (!target) {
      strays.push(item);
    }
  }
  for (const field of unclaimed) field.notes.push(...strays);
}
function messagesIn(error) {
  const items = queryAll(error, "li");
  return (items.length > 0 ? items : [error]).map(textOf);
}
function firstInRowOf(error, fields) {
  const row = closest(error, ".RepeaterRow");
  return row ? fields.find(({ controls }) => contains(row, controls[0])) : void 0;
}
function fillSummary(summary, { fields, errors }, options) {
  const list = query(summary, ".ErrorSummary__list");
  if (!list) return;
  const owners = new Map([...fields].reverse().flatMap((field) => field.notes.map((note) => [note, field])));
  const rowNumbers = rowNumbersOf(errors.length > 0 ? fields : []);
  const entries = errors.flatMap((error) => {
    const owner = owners.get(error);
    const label = owner ? titleOf(owner) : "";
    const field = owner ?? firstInRowOf(error, fields);
    const number = field && rowNumbers.get(field);
    return messagesIn(error).map((message) => {
      const item = message.startsWith(label) ? message : format(options.summaryItem, { label, message });
      return {
        href: field && `#${ensureId(field.controls[0])}`,
        text: number === void 0 ? item : format(options.summaryRowItem, { number, item }, summary)
      };
    });
  });
  setAttributes(summary, { hidden: onlyIf(entries.length === 0) });
  const filling = JSON.stringify(entries);
  if (fillings.get(list) === filling && list.childElementCount === entries.length) return;
  fillings.set(list, filling);
  const contents = entries.map(({ href, text }) => href === void 0 ? text : createElement("a", { href }, text));
  list.replaceChildren(...contents.map((content) => createElement("li", { "data-oriel-generated": true }, content)));
}
export {
  fillSummary,
  servedItems,
  shareItems,
  summaryOf,
  targetOfLink
};
//# sourceMappingURL=summary.js.map
