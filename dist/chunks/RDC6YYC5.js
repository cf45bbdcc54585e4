import{a as o,b as l}from"./VXXKQEHC.js";import{V as t,xa as r}from"./2JIYLSAX.js";var s="[data-x-dismiss=alert]",i=t("alert","*",{},e=>({hide:()=>o("alert",e)})),n={...i,markup:s,clicks:s,listen:e=>l(e,i,".Alert")};var a={Alert:n};r(a);var u=a;export{u as default};
//# sourceMappingURL=RDC6YYC5.js.map
