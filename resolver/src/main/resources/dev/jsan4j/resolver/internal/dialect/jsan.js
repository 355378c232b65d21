// JSAN's interface for a page whose files are already there: it exports, and never loads.
(function (global) {
  if (global.JSAN && global.JSAN.exporter) {
    return;
  }

  function flatten(items, from, into) {
    for (var i = from; i < items.length; i++) {
      if (items[i] && typeof items[i] == "object") {
        flatten(items[i], 0, into);
      } else if (items[i] != null) {
        into.push(items[i]);
      }
    }
    return into;
  }

  function includes(list, name) {
    for (var i = 0; list && i < list.length; i++) {
      if (list[i] == name) {
        return true;
      }
    }
    return false;
  }

  function lookUp(scope, name) {
    var parts = String(name).replace(/\.js$/, "").split(/[.\/\\]/);
    for (var i = 0; i < parts.length && scope != null; i++) {
      scope = scope[parts[i]];
    }
    return scope;
  }

  function complain(message) {
    JSAN.errorMessage = message;
    if (JSAN.errorLevel == "die") {
      throw new Error(message);
    }
    if (JSAN.errorLevel == "warn" && global.console) {
      global.console.warn(message);
    }
  }

  // `asked` holds names, tags and lists of them after its first item. Nothing there means EXPORT,
  // and an empty list means nothing.
  function offer(namespace, asked) {
    var names = asked.length > 1 ? [] : namespace.EXPORT || [];
    var wanted = flatten(asked, 1, []);
    var tags = namespace.EXPORT_TAGS;
    var i;
    for (i = 0; i < wanted.length; i++) {
      if (includes(namespace.EXPORT, wanted[i]) || includes(namespace.EXPORT_OK, wanted[i])) {
        names.push(wanted[i]);
      } else if (tags && Object.prototype.hasOwnProperty.call(tags, wanted[i])) {
        flatten(tags[wanted[i]], 0, names);
      } else if (typeof wanted[i] == "string") {
        complain("JSAN: " + wanted[i] + " is not exported");
      }
    }
    for (i = 0; i < names.length; i++) {
      if (JSAN.globalScope[names[i]] === undefined) {
        JSAN.globalScope[names[i]] = namespace[names[i]];
      }
    }
  }

  function JSAN() {
    JSAN.addRepository(arguments);
  }

  JSAN.VERSION = 0.1;
  JSAN.globalScope = global;
  JSAN.includePath = [".", "lib"];
  JSAN.errorLevel = "none";
  JSAN.errorMessage = "";
  JSAN.loaded = {};

  // Many files define nothing of their own name, so that is no error.
  JSAN.require = JSAN.prototype.require = function (name) {
    return lookUp(global, name) || lookUp(JSAN.globalScope, name) || null;
  };

  JSAN.use = JSAN.prototype.use = function (name) {
    var namespace = JSAN.require(name);
    if (namespace) {
      offer(namespace, arguments);
    }
    return namespace;
  };

  JSAN.exporter = JSAN.prototype.exporter = function (namespace) {
    offer(namespace, arguments);
  };

  JSAN.addRepository = JSAN.prototype.addRepository = function () {
    JSAN.includePath.unshift.apply(JSAN.includePath, flatten(arguments, 0, []));
    return JSAN;
  };

  global.JSAN = JSAN;
})(this);
