function o(t){let e=getComputedStyle(t).getPropertyValue("--_scope").trim();return e===""?"x-scope":e}export{o as a};
//# sourceMappingURL=25RRK6E4.js.map
