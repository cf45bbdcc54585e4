export * from "../plugins/modal/add-ons/index.js";
export * from "../plugins/modal/form.js";
//# sourceMappingURL=confirm.js.map
