export * from "./alert.js";
export * from "./describes.js";
export * from "./menu/index.js";
export * from "./modal/index.js";
export * from "./password.js";
export * from "./popover.js";
export * from "./scroll-view.js";
export * from "./select/index.js";
export * from "./skip-link.js";
export * from "./tabs/index.js";
export * from "./theme.js";
export * from "./toast.js";
export * from "./tooltip/index.js";
//# sourceMappingURL=index.js.map
