// Runs a function of two parameters on several pairs of values, and records all that it does.
// It can call f and g, use the object o and the globals x and y, and ask more() whether to go on.
var trace = (function (global) {
  var log, fuel, turn, withNames;
  var tags = new WeakMap();

  function show(value, depth) {
    if (tags.has(value)) return tags.get(value);
    if (value === global) return "global";
    if (typeof value === "function") return "function " + (withNames ? value.name : "") + value.length;
    if (value instanceof Error) return value.name;
    if (value instanceof RegExp) return String(value);
    if (typeof value !== "object" || value === null) {
      return typeof value + " " + (Object.is(value, -0) ? "-0" : String(value));
    }
    if (depth > 2) return "object";
    var plain = Object.getPrototypeOf(value) === Object.prototype;
    return (plain ? "{" : "[") + Object.keys(value).map(function (key) {
      return key + ":" + show(Object.getOwnPropertyDescriptor(value, key).value, depth + 1);
    }) + "}";
  }

  function note(what, values) {
    log.push(what + "(" + Array.prototype.map.call(values, function (v) { return show(v, 0); }) + ")");
  }

  function any() {
    return [1, 0, o, "s", undefined, 2, null, f, "", NaN, o][turn++ % 11];
  }

  function recorder(name) {
    var record = function () {
      "use strict";
      note(name + " on " + (new.target ? "new" : show(this, 0)), arguments);
      return any();
    };
    tags.set(record, name);
    return record;
  }

  var f = global.f = recorder("f");
  var g = global.g = recorder("g");
  var o = global.o = new Proxy({}, {
    get: function (target, key) {
      if (key === Symbol.unscopables) return undefined;
      note("get", [key]);
      return key === Symbol.toPrimitive ? function () { return turn++; } : key === "m" ? g : any();
    },
    set: function (target, key, value) { note("set", [key, value]); return true; },
    has: function (target, key) { return key === "b" || key === "m" || key === "undefined"; },
    deleteProperty: function (target, key) { note("delete", [key]); return true; }
  });
  tags.set(o, "o");
  ["x", "y"].forEach(function (name) {
    Object.defineProperty(global, name, {
      get: function () { note("get", [name]); return any(); },
      set: function (value) { note("set", [name, value]); }
    });
  });
  global.more = function () { return fuel-- > 0 && fuel % 4 !== 0; };
  global.enter = function () { if (fuel-- <= 0) throw "out of fuel"; };
  // Both texts hold the names of variables.
  Function.prototype.toString = function () { return "function"; };
  Error.prototype.toString = function () { return this.name; };

  var values = [0, 1, o, "s", undefined, null];
  return function (code, runs, names) {
    var known = Object.keys(global);
    withNames = names;
    log = [];
    for (var run = 0; run < runs; run++) {
      fuel = 30;
      turn = run;
      delete f.p;
      delete g.p;
      try {
        note("return", [code.call(o, values[run % 6], values[(run + Math.floor(run / 6)) % 6])]);
      } catch (thrown) {
        note("throw", [thrown]);
      }
      Object.keys(global).slice(known.length).forEach(function (key) {
        note("leak", [key, global[key]]);
        delete global[key];
      });
    }
    return log.join(" ");
  };
})(this);
