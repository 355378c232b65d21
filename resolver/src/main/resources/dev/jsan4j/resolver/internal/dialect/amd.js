// Holds the AMD files of a page, and runs each when its loader asks for it. The loader is the
// page's own if it has one, and otherwise the small one below. This file is ES5, as its users are.
(function (global) {
  if (global.jsanAmd) {
    return;
  }
  var document = global.document;
  var files = Object.create(null);
  var texts = [];
  var started = false;
  var eager = false;

  // An unbundled page lists each file in a script tag that the browser does not run.
  function find(id) {
    var tags = !files[id] && document ? document.querySelectorAll("script[data-amd]") : [];
    [].forEach.call(tags, function (tag) {
      var ids = JSON.parse(tag.getAttribute("data-amd"));
      add(ids, { tag: tag });
    });
    return files[id];
  }

  function add(ids, file) {
    ids.forEach(function (id) {
      files[id] = files[id] || file;
    });
  }

  // A loader other than RequireJS has no hook for fetching, so it gets each module at once.
  function runNamed(id, file) {
    var define = global.define;
    global.define = function (name) {
      return define.apply(this, (typeof name == "string" ? [] : [id]).concat([].slice.call(arguments)));
    };
    global.define.amd = define.amd;
    try {
      run(file);
    } finally {
      global.define = define;
    }
  }

  function run(file) {
    var code = file.code;
    file.code = null;
    if (code) {
      code.call(global);
    }
  }

  function flush() {
    texts.splice(0).forEach(function (pair) {
      global.define(pair[0], [], function () {
        return pair[1];
      });
    });
    for (var id in eager ? files : {}) {
      runNamed(id, files[id]);
    }
  }

  function hook(requirejs) {
    var load = requirejs.load;
    requirejs.load = function (context, id, url) {
      var file = find(id);
      if (!file && plugins[id]) {
        file = {
          code: function () {
            global.define({
              load: function (name, require, done) {
                done.error(new Error("The bundle has no " + id + "!" + name));
              },
            });
          },
        };
      }
      if (!file || file.tag) {
        return load.call(this, context, id, file ? file.tag.src : url);
      }
      // RequireJS does not expect a file to arrive while it is still asking for others.
      later(function () {
        try {
          run(file);
        } finally {
          context.completeLoad(id);
        }
      });
    };
  }

  // The text plugins that have a resource here. RequireJS wants one even if it has nothing to load.
  var plugins = Object.create(null);

  function later(task) {
    if (global.Promise) {
      Promise.resolve()
        .then(task)
        .catch(function (error) {
          setTimeout(function () {
            throw error;
          });
        });
    } else {
      setTimeout(task);
    }
  }

  function smallLoader() {
    var modules = Object.create(null);
    var fetching = Object.create(null);
    var config = { paths: {}, map: {}, shim: {}, config: {}, mains: {} };
    var running = null;
    var nesting = 0;
    var amd = { jQuery: true };

    function own(object, key) {
      return object && {}.hasOwnProperty.call(object, key) ? object[key] : undefined;
    }

    function prefixes(id) {
      return id.split("/").map(function (part, i, parts) {
        return parts.slice(0, parts.length - i).join("/");
      });
    }

    // Replaces the longest prefix of an id that one of the tables has.
    function swap(id, tables) {
      var result;
      prefixes(id).some(function (prefix) {
        return tables.some(function (table) {
          var other = own(table, prefix);
          return other && (result = [].concat(other)[0] + id.slice(prefix.length));
        });
      });
      return result;
    }

    function normalize(name, asker) {
      var mark = name.indexOf("!");
      if (mark >= 0) {
        return normalize(name.slice(0, mark), asker) + "!" + normalize(name.slice(mark + 1), asker);
      }
      var parts = [];
      ((name[0] == "." ? asker.replace(/[^/]*$/, "") : "") + name).split("/").forEach(function (part) {
        if (part == ".." && parts.length && parts[parts.length - 1] != "..") {
          parts.pop();
        } else if (part != ".") {
          parts.push(part);
        }
      });
      var id = parts.join("/");
      var tables = prefixes(asker).map(function (prefix) {
        return own(config.map, prefix);
      });
      id = swap(id, tables) || swap(id, [config.map["*"]]) || id;
      return own(config.mains, id) || id;
    }

    function toUrl(id, extension) {
      if (/^\/|[:?]|\.js$/.test(id)) {
        return id;
      }
      var path = swap(id, [config.paths]) || id;
      var base = /^\/|^[\w+.-]+:/.test(path) ? "" : (config.baseUrl || ".").replace(/\/?$/, "/");
      return base + path + (/\?/.test(path) ? "" : extension);
    }

    function within(id, task) {
      var outer = running;
      running = id;
      try {
        return task();
      } finally {
        running = outer;
      }
    }

    function current() {
      var script = document && document.currentScript;
      return running || (script && script.jsanAmdId);
    }

    function define(id, needs, factory) {
      if (typeof id != "string") {
        factory = needs;
        needs = id;
        id = current();
      }
      if (!Array.isArray(needs)) {
        factory = needs;
        needs = [];
        if (typeof factory == "function" && factory.length) {
          needs = factory.length > 1 ? ["require", "exports", "module"] : ["require"];
          String(factory)
            .replace(/\/\*[\s\S]*?\*\/|([^:"'=]|^)\/\/.*$/gm, "$1")
            .replace(/[^.]\s*require\s*\(\s*["']([^'"\s]+)["']\s*\)/g, function (call, name) {
              needs.push(name);
            });
        }
      }
      if (!id) {
        throw new Error("An anonymous define() must be in a file that is required");
      }
      modules[id] = modules[id] || { id: id, needs: needs, factory: factory };
    }

    // A UMD file that has a script tag of its own must go on setting its global.
    Object.defineProperty(define, "amd", {
      get: function () {
        return current() ? amd : undefined;
      },
    });

    function shimOf(id) {
      var shim = own(config.shim, id) || {};
      return Array.isArray(shim) ? { deps: shim } : shim;
    }

    // A file that defined no module of its id is a plain script.
    function loaded(id) {
      var shim = shimOf(id);
      define(id, shim.deps || [], function () {
        var value = shim.init && shim.init.apply(global, arguments);
        return (
          value ||
          (shim.exports &&
            shim.exports.split(".").reduce(function (holder, key) {
              return holder[key];
            }, global))
        );
      });
    }

    function fetch(id, url, model, retry) {
      if (!fetching[id]) {
        var waiting = (fetching[id] = []);
        var tag = document.createElement("script");
        tag.src = url;
        tag.jsanAmdId = id;
        if (model) {
          tag.nonce = model.nonce;
          tag.crossOrigin = model.crossOrigin;
        }
        tag.onload = tag.onerror = function (event) {
          delete fetching[id];
          var error = event.type == "load" ? loaded(id) : failure(id, "could not be fetched");
          waiting.forEach(function (task) {
            setTimeout(task, 0, error);
          });
        };
        document.head.appendChild(tag);
      }
      if (retry.waiting == 0) {
        fetching[id].push(retry);
      }
      retry.waiting++;
    }

    function failure(id, reason) {
      var error = new Error("The AMD module " + id + " " + reason);
      error.requireModules = [id];
      return error;
    }

    // Runs the files of some ids and of all that they need, and tells whether none is still to
    // be fetched. If one is, `retry` is called once that has arrived.
    function load(names, asker, seen, retry) {
      return (
        names
          .map(function (name) {
            var id = normalize(name, asker);
            if (/^(require|exports|module)?$/.test(name) || id in seen) {
              return seen[id] !== false;
            }
            seen[id] = true;
            return (seen[id] =
              (!!modules[id] || loadFile(id, seen, retry)) &&
              (modules[id].started || load(modules[id].needs, id, seen, retry)));
          })
          .indexOf(false) < 0
      );
    }

    function loadFile(id, seen, retry) {
      var file = find(id);
      var url = file ? file.tag && file.tag.src : toUrl(id, ".js");
      if (!file && (id.indexOf("!") >= 0 || !/^(https?:)?\/\//.test(url))) {
        throw failure(id, "is not in the bundle, and the page has no RequireJS to fetch it");
      }
      var needs = shimOf(id).deps || [];
      if (!load(needs, id, seen, retry)) {
        return false;
      }
      values(needs, id);
      if (url) {
        fetch(id, url, file && file.tag, retry);
        return false;
      }
      within(id, run.bind(null, file));
      loaded(id);
      return true;
    }

    function values(names, asker, module) {
      return names.map(function (name) {
        if (name == "require") {
          return requireFor(asker, module);
        }
        if (module && (name == "exports" || name == "module")) {
          module.handle = module.handle || {
            id: asker,
            uri: toUrl(asker, ".js"),
            exports: {},
            config: function () {
              return own(config.config, asker) || {};
            },
          };
          return name == "module" ? module.handle : module.handle.exports;
        }
        var id = normalize(name, asker);
        if (name && !modules[id]) {
          throw failure(id, "has not been loaded yet; use require([…])");
        }
        return name ? valueOf(modules[id]) : undefined;
      });
    }

    // In a cycle, a module that is still running has only its exports to give.
    function valueOf(module) {
      if (module.error) {
        throw module.error;
      }
      if (!module.started) {
        module.started = true;
        try {
          if (module.needs.indexOf("exports") >= 0) {
            values(["exports"], module.id, module);
          }
          var given = values(module.needs, module.id, module);
          module.value = within(module.id, function () {
            return typeof module.factory == "function"
              ? module.factory.apply(module.handle && module.handle.exports, given)
              : module.factory;
          });
        } catch (error) {
          throw (module.error = error);
        }
      }
      return module.value === undefined && module.handle ? module.handle.exports : module.value;
    }

    function requireFor(asker, module) {
      function require(names, callback, errback) {
        if (typeof names == "string") {
          return values([names], asker, module)[0];
        }
        if (!Array.isArray(names)) {
          configure(names);
          return Array.isArray(callback) ? require(callback, errback, arguments[3]) : require;
        }
        function attempt(error) {
          var given;
          attempt.waiting = 0;
          try {
            if (error) {
              throw error;
            }
            given = load(names, asker, Object.create(null), attempt) && values(names, asker, module);
          } catch (thrown) {
            // A fetch that this attempt has started must not report the failure again.
            names = [];
            callback = null;
            if (!errback && !global.requirejs.onError) {
              throw thrown;
            }
            (errback || global.requirejs.onError)(thrown);
          }
          if (given && callback) {
            callback.apply(global, given);
          }
        }
        // A call from a callback need not wait for another timer. A long chain of them does, or a
        // callback that requires itself again would freeze the page.
        var depth = (nesting + 1) % 16;
        (nesting ? later : setTimeout)(function () {
          nesting = depth;
          try {
            attempt();
          } finally {
            nesting = 0;
          }
        });
        return require;
      }
      require.config = function (settings) {
        return require(settings);
      };
      require.toUrl = function (name) {
        var parts = /^(.*?)(\.[^./]+)?$/.exec(name);
        return toUrl(normalize(parts[1], asker), parts[2] || "");
      };
      require.defined = function (name) {
        var known = modules[normalize(name, asker)];
        return !!(known && known.started);
      };
      require.specified = function (name) {
        return normalize(name, asker) in modules;
      };
      return require;
    }

    function merge(into, from, depth) {
      Object.keys(from || {}).forEach(function (key) {
        into[key] = depth ? merge(own(into, key) || {}, from[key], depth - 1) : from[key];
      });
      return into;
    }

    function configure(settings) {
      config.baseUrl = settings.baseUrl || config.baseUrl;
      merge(config.paths, settings.paths, 0);
      merge(config.shim, settings.shim, 0);
      merge(config.map, settings.map, 1);
      merge(config.config, settings.config, 1);
      (settings.packages || []).forEach(function (entry) {
        var name = entry.name || entry;
        config.paths[name] = entry.location || own(config.paths, name);
        config.mains[name] = name + "/" + (entry.main || "main").replace(/^\.\/|\.js$/g, "");
      });
      if (settings.deps || settings.callback) {
        global.require(settings.deps || [], settings.callback);
      }
    }

    var preset = [global.require, global.requirejs].filter(function (value) {
      return value && typeof value == "object";
    })[0];
    global.define = define;
    global.require = global.requirejs = requireFor("");
    configure(preset || {});
  }

  global.jsanAmd = {
    file: function (ids, code) {
      add(ids, { code: code });
      if (started) {
        flush();
      }
    },
    text: function (id, text) {
      plugins[id.split("!")[0]] = true;
      texts.push([id, text]);
      if (started) {
        flush();
      }
    },
    start: function (ids) {
      if (!started) {
        started = true;
        if (typeof global.define != "function") {
          smallLoader();
        } else if (global.requirejs && global.requirejs.load) {
          hook(global.requirejs);
        } else {
          eager = true;
        }
        flush();
      }
      var require = global.requirejs || global.require;
      if (require && ids && ids.length) {
        require(ids, function () {});
      }
    },
  };
})(typeof self == "undefined" ? this : self);
