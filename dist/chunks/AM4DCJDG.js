import{W as m,c as r,h as l,i as s,m as f,r as a}from"./2JIYLSAX.js";var i=m(e=>{let t=new Map;for(let o of s(e,"label[for]")){let n=f(o,"for");t.set(n,[...t.get(n)??[],o])}return t});function d(e){let t=a(e),o=l(e,"label:not([for])"),n=t===""?[]:i(r(e)).get(t)??[];return o?[o,...n]:n}export{d as a};
//# sourceMappingURL=AM4DCJDG.js.map
