import{b as o,e as i,g as n}from"./2JIYLSAX.js";function f(e,t){!i(e)||!n(e,"[popover]")||n(e,":popover-open")===t||(t?o(e).showPopover():o(e).hidePopover())}export{f as a};
//# sourceMappingURL=UW6LLA3Q.js.map
