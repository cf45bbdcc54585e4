export * from "../plugins/copy.js";
export * from "../plugins/hotkey.js";
export * from "../plugins/menu/add-ons/index.js";
export * from "../plugins/menu/palette.js";
export * from "../plugins/scroll-view.js";
export * from "../plugins/select-all.js";
export * from "../plugins/sidebar.js";
export * from "../plugins/theme.js";
//# sourceMappingURL=page.js.map
