import { createElement, onlyIf, setAttributes } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { toIsoMoment } from "./days.js";
import { createPart } from "./grid.js";
import { dayIn } from "./model.js";
import { choiceFor } from "./rules.js";
import { slotsOn } from "./side.js";
function clockOf(moment) {
  return moment === void 0 ? "" : toIsoMoment(moment).replace(/.*T/, "");
}
function timeIn(field) {
  return field && field.value !== "" ? field.valueAsNumber : void 0;
}
function createTimes(model, write, finish) {
  const { timeLabel, startTimeLabel, endTimeLabel } = model.options;
  const labels = model.sides.length > 1 ? [startTimeLabel, endTimeLabel] : [timeLabel];
  const fields = model.sides.map(({ hasTime }, index) => hasTime ? createField(index) : void 0);
  let shown = [];
  function choiceAfter(index) {
    const { sides, chosen } = model;
    const values = sides.map(({ value }) => value);
    const [side, time] = [sides[index], timeIn(fields[index])];
    const day = side && dayIn(side);
    if (!side || day === void 0 || time === void 0) return values;
    if (!values.includes(void 0)) return (chosen && choiceFor(model, chosen, fields.map(timeIn))) ?? values;
    const alone = choiceFor({ ...model, sides: [side] }, [day, day], [time]);
    return values.map((value, other) => other === index ? alone?.[0] ?? value : value);
  }
  function settle(index, field) {
    if (field.value === clockOf(model.sides[index]?.value)) return;
    write(choiceAfter(index));
    const value = model.sides[index]?.value;
    if (value !== void 0) field.value = clockOf(value);
  }
  function createField(index) {
    const field = createElement("input", { type: "time", class: "Input Input--small", form: "" });
    on(field, ["input", "change"], void 0, (event) => {
      event.stopPropagation();
      const choice = choiceAfter(index);
      const isAsTyped = fields.every(
        (one, side) => !one || choice[side] === void 0 || clockOf(choice[side]) === one.value
      );
      if (isAsTyped) write(choice);
    });
    on(field, "blur", void 0, () => settle(index, field));
    on(field, "keydown", void 0, (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      settle(index, field);
      finish?.();
    });
    return field;
  }
  function update(next) {
    model = next;
    const values = model.sides.map(({ input }) => input.value);
    for (const [index, side] of model.sides.entries()) {
      const field = fields[index];
      if (!field) continue;
      const day = dayIn(side);
      const [min, max] = (day === void 0 ? void 0 : slotsOn(side, day))?.map(clockOf) ?? [];
      setAttributes(field, { min, max, step: side.step / 1e3, disabled: onlyIf(side.isLocked) });
      if (values[index] !== shown[index] && field.value !== clockOf(side.value)) field.value = clockOf(side.value);
    }
    shown = values;
  }
  update(model);
  const parts = fields.flatMap(
    (field, index) => field ? createElement("label", { class: "Calendar__time" }, labels[index] ?? "", field) : []
  );
  return { element: createPart("times", {}, ...parts), read: () => fields.map(timeIn), update };
}
export {
  createTimes
};
//# sourceMappingURL=times.js.map
