import{U as o,ha as r,xa as p}from"./2JIYLSAX.js";var i=".SkipLink",n={name:"skipLink",markup:i,clicks:i,listen(e){e("click",i,m=>{let t=o("skipLink",m);t&&r(t)})}};var k={SkipLink:n};p(k);var u=k;export{u as default};
//# sourceMappingURL=RXM2HIPW.js.map
