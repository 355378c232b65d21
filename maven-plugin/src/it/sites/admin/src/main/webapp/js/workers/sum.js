importScripts("add.js");

out.push(add(1, 2), typeof (function () { return this; })());
