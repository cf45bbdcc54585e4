export * from "../plugins/date-picker/index.js";
//# sourceMappingURL=date.js.map
