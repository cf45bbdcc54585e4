//# sourceMappingURL=plugin.js.map
