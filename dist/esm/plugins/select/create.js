import { isChoice, nameKey, rowsNamed } from "../../behaviors/lists/list.js";
import { readList, splitTyped } from "../../behaviors/lists/pasted.js";
import { format } from "../../behaviors/page/format.js";
import { contains } from "../../core/dom.js";
import { CAPTURE, on, onAbort } from "../../core/events.js";
import { flag, readOptions, words } from "../../core/options.js";
import { addOns } from "./add-ons.js";
import { isFull } from "./choice.js";
import { newRow } from "./names.js";
import { readRows } from "./rows.js";
const createSchema = { create: flag(false), createLabel: words('Add "{label}"') };
function allowCreating(parts, { dropdown, search }, signal) {
  const { select, menu, entry } = parts;
  const { input } = search;
  const { createLabel } = readOptions("select", createSchema, select);
  const { max } = parts.options();
  function add(text, rest = "") {
    const { rows, isUnanswered = false } = dropdown.found;
    const offer = isUnanswered ? void 0 : rows.find((row) => !isChoice(row) && row.value === text.trim());
    input.value = rest;
    search.isFresh = rest !== "";
    if (offer?.make) entry.takeNew(offer);
    else entry.take(text, { listed: offer ? [newRow(offer.value)] : rows });
    if (!signal.aborted) dropdown.search();
  }
  dropdown.finders.create = (text, found) => {
    const label = select.multiple ? readList(text, () => false).join(", ") : text;
    const isOffered = found.rows.some(({ make }) => make) || rowsNamed(found.rows, label).length > 0;
    if (label === "" || isOffered || found.isUnanswered === true || isFull(select, max)) return found;
    const row = { ...newRow(label), label: format(createLabel, { label }), run: () => add(text) };
    return { ...found, rows: [row, ...found.rows], best: row };
  };
  function beginsName() {
    const start = nameKey(input.value);
    return [...readRows(select), ...dropdown.found.rows].some(
      (row) => isChoice(row) && nameKey(row.label).startsWith(start)
    );
  }
  function addWhatHasEnded(event) {
    if (!select.multiple || event instanceof InputEvent && event.isComposing) return;
    const [ended, rest] = splitTyped(input.value);
    if (ended !== "" && !beginsName()) add(ended, rest);
  }
  function addWhatIsLeft() {
    if (search.isFresh) add(input.value);
  }
  on(input, ["input", "compositionend"], signal, addWhatHasEnded);
  onAbort(signal, addWhatIsLeft);
  const onSubmit = ({ target, submitter }) => {
    if (submitter && target === select.form) addWhatIsLeft();
  };
  on(window, "submit", signal, onSubmit, CAPTURE);
  const onPress = ({ target }) => {
    if (search.isFresh && !contains(menu, target)) parts.holdStill();
  };
  on(window, "pointerdown", signal, onPress, CAPTURE);
}
const SelectCreate = {
  name: "selectCreate",
  options: createSchema,
  markup: `[data-x-create],[data-x-config*=create],[name=oriel-config][content*='"create"']`,
  listen() {
    addOns.create = allowCreating;
  }
};
export {
  SelectCreate
};
//# sourceMappingURL=create.js.map
