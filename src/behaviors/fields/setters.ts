/** Follows a setter with a call. Where the page has frozen `target`, it leaves things as they are. */
export function afterSetting(target: object, prototype: object, name: string, then: (owner: never) => void): void {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  Reflect.defineProperty(target, name, {
    ...descriptor,
    configurable: true,
    set(value: unknown) {
      descriptor?.set?.call(this, value);
      then(this as never);
    },
  });
}
