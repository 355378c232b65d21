// Has JooseX.Namespace.Depended accept what the page loaded ahead of it. Left alone it fetches
// plain scripts and Joose's own classes a second time, and throws when a version is asked of a
// class that is already there.
(function (global) {
  if (global.jsanJoose) {
    return;
  }
  var bundled = {};
  var adapted;

  function hasTag(token) {
    var ending = "/" + token.replace(/^=?(https?:)?\/*/, "");
    var scripts = global.document ? global.document.scripts : [];
    for (var i = 0; i < scripts.length; i++) {
      // A server may add a version as a query.
      var src = ending.indexOf("?") < 0 ? scripts[i].src.split("?")[0] : scripts[i].src;
      if (src.slice(-ending.length) == ending) {
        return true;
      }
    }
    return false;
  }

  // A class that was built before the loader came, as Joose's own are, never tells it so.
  function isOlderThanLoader(name) {
    var found = global.Joose.S.strToClass(name);
    var meta = found && found.meta;
    return meta && !meta.resource && !(meta instanceof global.Joose.Namespace.Keeper);
  }

  // CommonJS files run after the page's classic scripts, so a class that requires one waits.
  function afterModules(url, loaded) {
    var document = global.document;
    var waiting = document && document.readyState != "complete";
    function done() {
      loaded("", url);
    }
    return waiting ? global.addEventListener("load", done) : done();
  }

  function adapt(loader, namespaces) {
    var getResource = loader.getResource;
    var collectAllDeps = namespaces.collectAllDeps;

    loader.getResource = function (descriptor) {
      var version = descriptor.version;
      if (version) {
        delete descriptor.version;
      }
      var resource = getResource.call(this, descriptor);
      var token = resource.token;
      if (resource.type == "require") {
        resource.load = afterModules;
      } else if (resource.type == "joose" && isOlderThanLoader(token)) {
        resource.loaded = resource.ready = true;
      } else if (resource.type == "joose") {
        // A class says for itself when it is ready.
        resource.loaded =
          resource.loaded || bundled["$" + token] || hasTag(token.replace(/\./g, "/") + ".js");
      } else if (!resource.loading && (bundled["$" + token] || hasTag(token))) {
        resource.loaded = resource.ready = true;
      }
      if (!resource.isLoaded()) {
        resource.setRequiredVersion(version);
      }
      return resource;
    };

    // Outside Node.js, Joose refuses a `require` list as an unknown builder.
    namespaces.collectAllDeps = function (declaration) {
      var modules = [].concat(declaration.require || []).map(function (token) {
        return { type: "require", token: token };
      });
      delete declaration.require;
      return collectAllDeps.apply(this, arguments).concat(modules);
    };
  }

  // Each file of a bundle passes the tokens that were bundled for it. Joose is there by then.
  global.jsanJoose = function () {
    for (var i = 0; i < arguments.length; i++) {
      bundled["$" + arguments[i]] = true;
    }
    var namespace = global.JooseX && global.JooseX.Namespace;
    if (!adapted && namespace && namespace.Depended && namespace.Depended.Manager) {
      adapted = true;
      adapt(namespace.Depended.Manager.my, global.Joose.Namespace.Manager.my);
    }
  };
  global.jsanJoose();

  // Unbundled files pass nothing, so look for Joose after each script.
  if (!adapted && global.document) {
    global.document.addEventListener("load", function () { global.jsanJoose(); }, true);
  }
})(this);
