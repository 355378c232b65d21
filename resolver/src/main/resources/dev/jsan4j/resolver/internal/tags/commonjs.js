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

  function define(name, pairs, scoped, hasMethod) {
    const needs = new Map(pairs);
    const require = function (specifier) {
      if (!needs.has(specifier)) {
        const error = new Error(`Cannot find module '${specifier}'`);
        throw Object.assign(error, { code: "MODULE_NOT_FOUND" });
      }
      return needs.get(specifier)();
    };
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
