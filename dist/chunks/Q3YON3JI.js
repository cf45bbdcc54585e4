import{X as m,c as r,h as l,i as s,m as f,r as a}from"./YPT6MUJY.js";var i=m(e=>{let t=new Map;for(let o of s(e,"label[for]")){let n=f(o,"for");t.set(n,[...t.get(n)??[],o])}return t});function d(e){let t=a(e),o=l(e,"label:not([for])"),n=t===""?[]:i(r(e)).get(t)??[];return o?[o,...n]:n}export{d as a};
//# sourceMappingURL=Q3YON3JI.js.map
