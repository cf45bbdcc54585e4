import{a as o,b as l}from"./4K3GGTQK.js";import{W as t,ya as r}from"./YPT6MUJY.js";var s="[data-x-dismiss=alert]",i=t("alert","*",{},e=>({hide:()=>o("alert",e)})),n={...i,markup:s,clicks:s,listen:e=>l(e,i,".Alert")};var a={Alert:n};r(a);var u=a;export{u as default};
//# sourceMappingURL=43XGBOVN.js.map
