import{a as t}from"./7LNIYDE2.js";import{g as r}from"./2IMU26DO.js";import{ya as o}from"./YPT6MUJY.js";var m={ModalForm:t,Modal:r};o(m);var a=m;export{a as default};
//# sourceMappingURL=K2DQPM66.js.map
