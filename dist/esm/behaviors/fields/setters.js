import { emitChange } from "./change.js";
const followers = /* @__PURE__ */ new WeakMap();
function afterSetting(target, prototype, name, then) {
  const byName = followers.get(target) ?? /* @__PURE__ */ new Map();
  const isWrapped = byName.has(name);
  followers.set(target, byName.set(name, then));
  if (isWrapped) return;
  const own = Object.getOwnPropertyDescriptor(target, name);
  const inner = own ? Object.defineProperty({}, name, own) : prototype;
  Reflect.defineProperty(target, name, {
    configurable: true,
    get() {
      return Reflect.get(inner, name, this);
    },
    set(value) {
      Reflect.set(inner, name, value, this);
      byName.get(name)?.(this);
    }
  });
}
function setValue(field, value) {
  Reflect.set(Object.getPrototypeOf(field), "value", value, field);
}
function enterValue(field, value) {
  setValue(field, value);
  emitChange(field);
}
export {
  afterSetting,
  enterValue,
  setValue
};
//# sourceMappingURL=setters.js.map
