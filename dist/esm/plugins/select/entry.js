import { isEnabled, searchRows } from "../../behaviors/lists/list.js";
import { readList } from "../../behaviors/lists/pasted.js";
import { remote } from "../../behaviors/lists/remote.js";
import { format } from "../../behaviors/page/format.js";
import { addOns } from "./add-ons.js";
import { isEditable } from "./choice.js";
import { findByName, newRow, withoutRepeats } from "./names.js";
import { createQueue } from "./queue.js";
import { readRows } from "./rows.js";
const MOST_PASTED = 2e3;
const MOST_ASKED = 100;
const MOST_NAMED = 10;
function createEntry({ select, chooser, options, lifetime }, hide, update) {
  const queue = createQueue(select, lifetime, update);
  const canCreate = () => options().create && addOns.create !== void 0;
  function say(note) {
    entry.note = note;
    update();
  }
  function choose(meanings, ifUnknown) {
    if (ifUnknown && meanings.every(([, row]) => row === void 0)) {
      ifUnknown();
      return false;
    }
    const { max, leftOutLabel } = options();
    const room = select.multiple && max > 0 ? max : Infinity;
    const chosen = new Set(Array.from(select.selectedOptions, ({ value }) => value));
    const rows = [];
    const leftOut = [];
    for (const [name, row] of meanings) {
      if (row && chosen.has(row.value)) continue;
      if (row && isEnabled(row) && chosen.size < room) {
        chosen.add(row.value);
        rows.push(row);
      } else {
        leftOut.push(name);
      }
    }
    if (!select.multiple && leftOut.length === 0) hide();
    chooser.add(rows);
    const rest = leftOut.length > MOST_NAMED ? ` (+${leftOut.length - MOST_NAMED})` : "";
    if (leftOut.length > 0) say(format(leftOutLabel, { labels: leftOut.slice(0, MOST_NAMED).join(", ") + rest }));
    return leftOut.length === 0;
  }
  async function ask(name, isSearch, signal) {
    const rows = await remote.lookUp?.(select, name, signal) ?? [];
    const named = findByName(rows)(name);
    if (named !== void 0) return named;
    const [best] = isSearch ? [...rows, ...searchRows(readRows(select), name)].filter(isEnabled) : [];
    const row = canCreate() ? rows.find(({ make }) => make) ?? newRow(name) : best;
    return row?.make?.(signal) ?? row;
  }
  function chooseOnAnswer(names, find, { isSearch = false, ifUnknown }) {
    queue.add(async (signal) => {
      const meanings = [];
      for (const name of names) {
        const known = find(name);
        meanings.push([name, known === void 0 ? await ask(name, isSearch, signal).catch(() => null) : known]);
      }
      return !signal.aborted && choose(meanings, ifUnknown);
    });
  }
  const entry = {
    note: "",
    isWaiting: queue.isWaiting,
    cancel: queue.cancel,
    take(text, taking = {}) {
      if (lifetime.aborted || !isEditable(select) || text.trim() === "") return;
      const { source, tooManyLabel } = options();
      entry.note = "";
      const find = findByName([...readRows(select), ...taking.listed ?? []]);
      const isList = select.multiple && (taking.isSearch !== true || canCreate());
      const given = isList ? readList(text, (name) => find(name) !== void 0) : [text.trim()];
      if (given.length > MOST_PASTED) return say(format(tooManyLabel, { max: MOST_PASTED }, select));
      const names = withoutRepeats(given, find);
      const asked = source !== "" && remote.lookUp ? names.filter((name) => find(name) === void 0) : [];
      if (asked.length > MOST_ASKED) return say(format(tooManyLabel, { max: MOST_ASKED }, select));
      if (!select.multiple) queue.cancel();
      if (asked.length > 0) return chooseOnAnswer(names, find, taking);
      const creates = canCreate();
      const meaningOf = (name) => [
        name,
        creates && find(name) === void 0 ? newRow(name) : find(name)
      ];
      choose(names.map(meaningOf), taking.ifUnknown);
    },
    takeNew(row) {
      if (!select.multiple) queue.cancel();
      const { make, value } = row;
      if (!make) return void choose([[value, row]]);
      queue.add(async (signal) => {
        const made = await make(signal).catch(() => null);
        return !signal.aborted && choose([[value, made]]);
      });
    }
  };
  return entry;
}
export {
  createEntry
};
//# sourceMappingURL=entry.js.map
