import{b as o,e as i,g as n}from"./YPT6MUJY.js";function f(e,t){!i(e)||!n(e,"[popover]")||n(e,":popover-open")===t||(t?o(e).showPopover():o(e).hidePopover())}export{f as a};
//# sourceMappingURL=AMMPCIBU.js.map
