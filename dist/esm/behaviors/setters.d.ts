/** Follows a setter with a call. Where the page has frozen `target`, it leaves things as they are. */
export declare function afterSetting(target: object, prototype: object, name: string, then: (owner: never) => void): void;
