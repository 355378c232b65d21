// cc.loader's interface for a page whose modules are already there. It needs no DOM; with one, it
// fetches from cc.libpath a module that the page lacks.
(function (global) {
  var cc = global.cc || {};
  if (cc.module) {
    return;
  }
  var has = Object.prototype.hasOwnProperty;
  var modules = {};

  function report(message) {
    if (global.console) {
      global.console.error(message);
    }
  }

  function isContainer(value) {
    return Object(value) === value;
  }

  // The object that holds a dotted name's last part, made if need be.
  function holderOf(name) {
    var parts = name.split(".");
    var holder = global;
    for (var i = 0; i < parts.length - 1; i++) {
      if (isVacant(holder, parts[i])) {
        holder[parts[i]] = {};
      }
      holder = holder[parts[i]];
      if (!isContainer(holder)) {
        throw new Error("cc: " + parts[i] + " in " + name + " is not a namespace");
      }
    }
    return holder;
  }

  // What is only inherited does not count: an element with an id shows through the window.
  function isVacant(holder, key) {
    return !holder[key] || !has.call(holder, key);
  }

  // The `this` of a defines callback, which becomes the module's namespace.
  function namespaceFor(moduleName) {
    function forward(method) {
      return {
        writable: true,
        value: function (name, value) {
          if (value === undefined) {
            cc[method](moduleName, name);
          } else {
            cc[method](moduleName + "." + name, value);
          }
          return this;
        }
      };
    }
    return Object.create(Object.create(Object.prototype, { set: forward("set"), jClass: forward("jClass") }));
  }

  function Module(name) {
    this.name = name;
    this.needs = [];
    this.waiting = [];
  }

  function moduleNamed(name) {
    return modules["$" + name] || (modules["$" + name] = new Module(name));
  }

  // Callbacks hear nothing on success, and otherwise the name of the module that they asked for.
  function settle(module, failure) {
    if (module.settled) {
      return;
    }
    module.settled = true;
    if (failure) {
      module.failed = module.name;
      report("cc: " + module.name + " failed: " + failure);
    }
    while (module.waiting.length) {
      module.waiting.shift()(module.failed);
    }
  }

  // Waits for the rest of the page's scripts, since one of them may declare the module.
  function seek(module) {
    var document = global.document;

    function giveUp() {
      if (!module.declared) {
        settle(module, "it is not on the page");
      }
    }

    function fetch() {
      if (module.declared || !document) {
        return giveUp();
      }
      var script = document.createElement("script");
      script.onload = script.onerror = giveUp;
      script.src = cc.libpath + "/" + module.name.replace(/\./g, "/") + ".js";
      document.documentElement.appendChild(script);
    }

    module.sought = true;
    if (document && document.readyState == "loading") {
      document.addEventListener("DOMContentLoaded", fetch);
    } else if (global.Promise) {
      global.Promise.resolve().then(fetch);
    } else {
      global.setTimeout(fetch, 0);
    }
  }

  Module.prototype.requires = function () {
    this.needs.push.apply(this.needs, arguments);
    return this;
  };

  Module.prototype.parent = function (name) {
    this.parentName = name;
    return this.requires(name);
  };

  Module.prototype.defines = function (callback) {
    var module = this;
    var left = module.needs.length + 1;

    function arrived(failed) {
      if (failed) {
        settle(module, "it requires " + failed);
      } else if (--left == 0) {
        var namespace = namespaceFor(module.name);
        try {
          callback.call(namespace);
          if (Object.keys(namespace).length) {
            cc.set(module.name, namespace);
          }
        } catch (error) {
          return settle(module, (error && error.stack) || String(error));
        }
        settle(module);
      }
    }

    for (var i = 0; i < module.needs.length; i++) {
      cc.require(module.needs[i], arrived);
    }
    arrived();
    return module;
  };

  Module.prototype.empty = function () {
    return this.defines(function () {});
  };

  Module.prototype.set = function (value) {
    return this.defines(function () {
      this.set(value);
    });
  };

  Module.prototype.jClass = function (content) {
    var module = this;
    return module.defines(function () {
      if (module.parentName) {
        var parent = cc.get(module.parentName);
        if (!parent) {
          throw new Error("cc: the parent " + module.parentName + " has no value");
        }
        if (parent.extend) {
          return cc.set(module.name, parent.extend(content));
        }
        content.isa = parent;
      }
      cc.jClass(module.name, content);
    });
  };

  cc.global = global;
  cc.libpath = cc.libpath || "lib";

  cc.module = function (name) {
    var module = moduleNamed(name);
    if (module.failed && !module.declared) {
      module.failed = module.settled = undefined;
    }
    module.declared = true;
    return module;
  };

  cc.require = function (name, callback) {
    var module = moduleNamed(name);
    if (callback && module.settled) {
      callback(module.failed);
    } else if (callback) {
      module.waiting.push(callback);
    }
    if (!module.declared && !module.sought) {
      seek(module);
    }
    return cc;
  };

  cc.get = function (name) {
    var parts = name.split(".");
    var value = global;
    for (var i = 0; i < parts.length; i++) {
      if (value == null) {
        throw new Error("cc: nothing holds " + parts[i] + " in " + name);
      }
      value = value[parts[i]];
    }
    return value;
  };

  // An object is merged into what is there. Anything else needs the name to be free.
  cc.set = function (name, value) {
    var holder = holderOf(name);
    var key = name.slice(name.lastIndexOf(".") + 1);
    if (isVacant(holder, key)) {
      holder[key] = value;
    } else if (isContainer(holder[key]) && value && typeof value == "object") {
      Object.keys(value).forEach(function (member) {
        holder[key][member] = value[member];
      });
    } else if (holder[key] !== value) {
      report("cc: " + name + " already has a value, which it keeps");
    }
    return cc;
  };

  cc.jClass = function (name, content) {
    if (typeof global.Class != "function") {
      throw new Error("cc: jClass needs Joose, or a parent with an extend function");
    }
    holderOf(name);
    global.Class(name, content);
    return cc;
  };

  global.cc = cc;
})(typeof globalThis == "object" ? globalThis : this);
