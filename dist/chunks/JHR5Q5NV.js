import{c as t}from"./6VR3N3RA.js";function u(p,n){let e=t(p);function i(){if(e.isOpen||p.lifetime.aborted)return;let o=n();o&&e.show(o),e.isOpen||p.popup.remove()}return{get isOpen(){return e.isOpen},show:i,hide:e.hide,toggle:()=>e.isOpen?e.hide():i()}}export{u as a};
//# sourceMappingURL=JHR5Q5NV.js.map
