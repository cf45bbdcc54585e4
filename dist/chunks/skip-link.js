export default(i,k)=>{var e=i.start,n=i.focusAnyway,p=i.targetOf,t={name:"skipLink",listen:i=>i("click",".SkipLink",i=>{let k=p("skipLink",i);k&&n(k)})};Object.assign(k,{SkipLink:t}),e([t])};
//# sourceMappingURL=skip-link.js.map
