import{g as t}from"./2IMU26DO.js";import{ya as o}from"./YPT6MUJY.js";var r={Modal:t};o(r);var m=r;export{m as default};
//# sourceMappingURL=HXRQCTGN.js.map
