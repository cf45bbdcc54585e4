import{g as t}from"./RU37UOFD.js";import{xa as o}from"./2JIYLSAX.js";var r={Modal:t};o(r);var m=r;export{m as default};
//# sourceMappingURL=F4BKGP23.js.map
