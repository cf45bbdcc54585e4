import{V as o,ia as r,ya as p}from"./YPT6MUJY.js";var i=".SkipLink",n={name:"skipLink",markup:i,clicks:i,listen(e){e("click",i,m=>{let t=o("skipLink",m);t&&r(t)})}};var k={SkipLink:n};p(k);var u=k;export{u as default};
//# sourceMappingURL=5256NCHQ.js.map
