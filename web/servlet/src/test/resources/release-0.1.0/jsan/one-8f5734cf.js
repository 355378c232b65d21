!function(n){var r=n.use("l797te70vm");n.define("1q3szbtuya",[],function*(){"use strict";n.offer("1q3szbtuya",{}),yield,trace.push("one"+(0,r.a)())})}(globalThis[Symbol.for("jsan4j.1")]);
!function(n){n.run(["l797te70vm","1q3szbtuya"])}(globalThis[Symbol.for("jsan4j.1")]);
