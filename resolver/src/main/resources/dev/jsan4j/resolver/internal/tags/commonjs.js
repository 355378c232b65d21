// Runs the CommonJS files of an unbundled page, each when it is first asked for.
self.jsanCommonJs ??= (() => {
  const files = new Map();

  function add(name, file) {
    if (!files.has(name)) {
      files.set(name, file);
    }
  }

  function load(name) {
    const file = files.get(name);
    if (!file.module) {
      const module = (file.module = { exports: {} });
      // Other files test for the method to tell whether they run in Node.js.
      if (file.hasMethod) {
        module.require = file.require;
      }
      try {
        file.run.call(module.exports, module.exports, file.require, module);
      } catch (error) {
        file.module = null;
        throw error;
      }
    }
    return file.module.exports;
  }

  function notFound(specifier) {
    const error = new Error(`Cannot find module '${specifier}'`);
    return Object.assign(error, { code: "MODULE_NOT_FOUND" });
  }

  // Each member of a context is among the file's needs, under the folder's path and its key.
  function context(name, needs, path, deep = true, filter = /^/, mode = "sync") {
    const folder = path.endsWith("/") ? path : path + "/";
    const isMember = (rest) =>
      !rest.startsWith("../") && (deep || !rest.includes("/")) && filter.test("./" + rest);
    const keys = [...needs.keys()]
      .filter((each) => each.startsWith(folder) && isMember(each.slice(folder.length)))
      .map((each) => "./" + each.slice(folder.length))
      .sort();
    const id = folder.startsWith(".") ? decodeURI(new URL(folder, "file:///" + name).pathname) : folder;
    function resolve(key) {
      if (!keys.includes(key)) {
        throw notFound(key);
      }
      return id + key.slice(2);
    }
    const load = (key) => resolve(key) && needs.get(folder + key.slice(2))();
    const call = mode === "sync" ? load : (key) => Promise.resolve(key).then(load);
    return Object.assign(call, { keys: () => [...keys], resolve, id });
  }

  function define(name, pairs, scoped, hasMethod) {
    const needs = new Map(pairs);
    const require = function (specifier) {
      if (!needs.has(specifier)) {
        throw notFound(specifier);
      }
      return needs.get(specifier)();
    };
    require.context = (...args) => context(name, needs, ...args);
    // A UMD file would prefer an AMD loader's define, so it is given none.
    add(name, { run: scoped(self, undefined), require, hasMethod });
  }

  function data(name, exports) {
    add(name, { module: { exports } });
  }

  function namespace(name, module) {
    const exports = Object.defineProperty({}, "__esModule", { value: true });
    for (const key of Object.getOwnPropertyNames(module)) {
      Reflect.defineProperty(exports, key, { enumerable: true, get: () => module[key] });
    }
    data(name, "module.exports" in module ? module["module.exports"] : exports);
  }

  return { load, define, data, namespace };
})();
