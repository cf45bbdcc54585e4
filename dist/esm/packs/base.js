export * from "../plugins/alert.js";
export * from "../plugins/collapse.js";
export * from "../plugins/menu/index.js";
export * from "../plugins/modal/index.js";
export * from "../plugins/popover.js";
export * from "../plugins/skip-link.js";
export * from "../plugins/tabs/index.js";
export * from "../plugins/toast/index.js";
export * from "../plugins/tooltip/index.js";
//# sourceMappingURL=base.js.map
