!function(n){var r=n.use("l797te70vm");n.define("6pno2p65na",[],function*(){"use strict";n.offer("6pno2p65na",{}),yield,trace.push("two"+(0,r.a)())})}(globalThis[Symbol.for("jsan4j.1")]);
!function(n){n.run(["l797te70vm","6pno2p65na"])}(globalThis[Symbol.for("jsan4j.1")]);
