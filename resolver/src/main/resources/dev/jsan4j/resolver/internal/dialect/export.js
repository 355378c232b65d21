(function (global, name) {
  var scope = (global.JSAN && global.JSAN.globalScope) || global;
  var parts = name.split(".");
  var namespace = global;
  var i;
  for (i = 0; namespace && i < parts.length; i++) {
    namespace = namespace[parts[i]];
  }
  var names = (namespace && namespace.EXPORT) || [];
  for (i = 0; i < names.length; i++) {
    if (scope[names[i]] === undefined) {
      scope[names[i]] = namespace[names[i]];
    }
  }
})(this, "$NAME");
