// JSAN's interface for a page that wants nothing of it: every function does nothing.
(function (global) {
  if (global.JSAN) {
    return;
  }

  function JSAN() {}

  function nothing() {}

  JSAN.globalScope = global;
  JSAN.includePath = [];
  JSAN.use = JSAN.prototype.use = nothing;
  JSAN.require = JSAN.prototype.require = nothing;
  JSAN.exporter = JSAN.prototype.exporter = nothing;
  JSAN.addRepository = JSAN.prototype.addRepository = function () {
    return JSAN;
  };

  global.JSAN = JSAN;
})(this);
