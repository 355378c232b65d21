// META: script=grass.js
out.push("cow");
