import{a as t}from"./Z64XMTNC.js";import{g as r}from"./RU37UOFD.js";import{xa as o}from"./2JIYLSAX.js";var m={ModalForm:t,Modal:r};o(m);var a=m;export{a as default};
//# sourceMappingURL=3HZMHZ4G.js.map
