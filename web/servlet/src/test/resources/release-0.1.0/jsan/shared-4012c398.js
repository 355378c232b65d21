!function(n){n.define("l797te70vm",[],function*(){"use strict";n.offer("l797te70vm",{get a(){return t}}),yield;let r=0,t=()=>++r})}(globalThis[Symbol.for("jsan4j.1")]);
