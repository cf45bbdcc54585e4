function afterSetting(target, prototype, name, then) {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  Reflect.defineProperty(target, name, {
    ...descriptor,
    configurable: true,
    set(value) {
      descriptor?.set?.call(this, value);
      then(this);
    }
  });
}
export {
  afterSetting
};
//# sourceMappingURL=setters.js.map
