export * from "../plugins/autocomplete.js";
export * from "../plugins/select/chips.js";
export * from "../plugins/select/create.js";
export * from "../plugins/select/index.js";
export * from "../plugins/source/index.js";
//# sourceMappingURL=select.js.map
