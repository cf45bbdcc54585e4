function c(r,o,e,n){let t=Object.getOwnPropertyDescriptor(o,e);Reflect.defineProperty(r,e,{...t,configurable:!0,set(i){t?.set?.call(this,i),n(this)}})}export{c as a};
//# sourceMappingURL=YJIST37K.js.map
