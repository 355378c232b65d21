// The functions that lowered code calls. An output file gets those that it uses, and those that they
// use. None may rely on strict mode, or on the iterator of arrays, which a page can replace.

// These are written in ES5, since output for ES5 uses them too.

function power(base, exponent) {
  // Unlike `+`, a minus converts an object to a big integer as well as to a number.
  base = -(-base);
  exponent = -(-exponent);
  if (typeof base != "bigint" || typeof exponent != "bigint") {
    return Math.pow(base, exponent);
  }
  if (exponent < 0) {
    throw new RangeError("Exponent must be non-negative");
  }
  for (var one = BigInt(1), result = one; exponent; exponent >>= one) {
    if (exponent & one) {
      result *= base;
    }
    if (exponent > one) {
      base *= base;
    }
  }
  return result;
}

// Unlike `method.call(…)`, a call of the result evaluates its arguments before it finds no method.
function boundTo(method, receiver) {
  return function () {
    return method.apply(receiver, arguments);
  };
}

function ownKeys(object) {
  if (typeof Reflect == "object" && Reflect.ownKeys) {
    return Reflect.ownKeys(object);
  }
  var names = Object.getOwnPropertyNames(object);
  return Object.getOwnPropertySymbols ? names.concat(Object.getOwnPropertySymbols(object)) : names;
}

// Unlike an assignment, this runs no inherited setter.
function defineValue(object, key, value) {
  Object.defineProperty(object, key, { value: value, writable: true, enumerable: true, configurable: true });
}

function spread(object, source, except) {
  var from = Object(source);
  ownKeys(from).forEach(function (key) {
    if (!(except && except.indexOf(key) >= 0) && {}.propertyIsEnumerable.call(from, key)) {
      defineValue(object, key, from[key]);
    }
  });
  return object;
}

// Copies properties as they are. A getter leaves an earlier setter of its key in place.
function copy(object, source) {
  ownKeys(source).forEach(function (key) {
    var descriptor = Object.getOwnPropertyDescriptor(source, key);
    descriptor.get || delete descriptor.get;
    descriptor.set || delete descriptor.set;
    Object.defineProperty(object, key, descriptor);
  });
  return object;
}

// Adds the part of a literal that follows a spread. The part may have set `__proto__`, and its
// methods look `super` up through the part, so the two get the same prototype.
function merge(object, part) {
  var own = Object.getPrototypeOf(object);
  var given = Object.getPrototypeOf(part);
  if (own != given) {
    given == Object.prototype ? Object.setPrototypeOf(part, own) : Object.setPrototypeOf(object, given);
  }
  return copy(object, part);
}

function descriptors(object) {
  var all = Object.create(null);
  ownKeys(object).forEach(function (key) {
    all[key] = Object.getOwnPropertyDescriptor(object, key);
  });
  return all;
}

function toStringTag() {
  return typeof Symbol == "function" && Symbol.toStringTag || "@@toStringTag";
}

// The rest need ES2015.

// Converts an object once, for a key that is used twice.
function propertyKey(value) {
  return Object(value) === value ? ownKeys({ [value]: 0 })[0] : value;
}

function objectRest(source, except) {
  if (source === null || source === void 0) {
    throw new TypeError("Cannot destructure " + source);
  }
  return spread({}, source, except.map((key) => typeof key == "symbol" ? key : String(key)));
}

function reference(get, set) {
  return Object.defineProperty({}, "value", { get, set });
}

function checkObject(value) {
  if (Object(value) !== value) {
    throw new TypeError("Expected an object, not " + typeof value);
  }
  return value;
}

// A private name. For a method or an accessor, classMembers sets `descriptor`, and the map only says
// which objects have the member.
function privateName(name) {
  var values = new WeakMap();
  function check(object) {
    if (!values.has(object)) {
      throw new TypeError("The object has no private member " + name);
    }
  }
  function Place(object) {
    this.object = object;
  }
  Place.prototype = {
    get value() { return member.get(this.object); },
    set value(value) { member.set(this.object, value); },
  };
  var member = {
    __proto__: null,
    name,
    has: (object) => values.has(checkObject(object)),
    at: (object) => new Place(object),
    add(object, value) {
      if (values.has(object)) {
        throw new TypeError("The object already has the private member " + name);
      }
      values.set(object, value);
    },
    get(object) {
      check(object);
      var descriptor = member.descriptor;
      return descriptor ? descriptor.value || descriptor.get.call(object) : values.get(object);
    },
    set(object, value) {
      check(object);
      member.descriptor ? member.descriptor.set.call(object, value) : values.set(object, value);
      return value;
    },
  };
  return member;
}

// While a class is evaluated, this gives each new member a key to be a method under. `finish` takes
// those methods off again, and runs the static ones.
function classMembers() {
  var methods = [];
  var fields = [];
  var ofInstances = [];
  function add(list, install, name) {
    var slot = "jsan member " + (methods.length + fields.length);
    list.push({ slot, install, name, run: null });
    return slot;
  }
  function setName(definition, value) {
    definition && Object.defineProperty(definition, "name", { value, configurable: true });
  }
  function install(object, members) {
    for (var i = 0; i < members.length; i++) {
      members[i].install(object, members[i].run);
    }
    return object;
  }
  return {
    field(name) {
      var key = propertyKey(name);
      return add(fields, (object, run) => defineValue(object, key, run.call(object, key)));
    },
    privateField: (name) => add(fields, (object, run) => name.add(object, run.call(object, name.name))),
    // A getter and its setter share a key, and so a descriptor.
    privateMethod: (name) => name.slot || (name.slot = add(methods, (object) => name.add(object), name)),
    block: () => add(fields, (object, run) => run.call(object)),
    init: (object) => install(object, ofInstances),
    finish(definition, name) {
      var own = Object.getOwnPropertyDescriptor(definition, "name");
      if (name !== void 0 && !(own && own.value !== "")) {
        setName(definition, { [name]() {} }[name].name);
      }
      return install(definition, methods.concat(fields).filter(function (member) {
        var isStatic = {}.hasOwnProperty.call(definition, member.slot);
        var home = isStatic ? definition : definition.prototype;
        var descriptor = Object.getOwnPropertyDescriptor(home, member.slot);
        delete home[member.slot];
        member.run = descriptor.value;
        if (member.name) {
          member.name.descriptor = descriptor;
          setName(descriptor.value, member.name.name);
        }
        isStatic || ofInstances.push(member);
        return isStatic;
      }));
    },
  };
}

// As `await` does, this passes by a `then` that the promise itself was given.
function whenSettled(value, fulfilled, rejected) {
  try {
    var promise = Promise.resolve(value);
  } catch (error) {
    return rejected(error);
  }
  Promise.prototype.then.call(promise, fulfilled, rejected);
}

// Runs a generator in which `yield` stands for `await`.
function asyncFunction(receiver, args, body) {
  return new Promise(function (resolve, reject) {
    var generator = body.apply(receiver, args);
    function resume(method, value) {
      try {
        var step = generator[method](value);
      } catch (error) {
        return reject(error);
      }
      step.done
        ? resolve(step.value)
        : whenSettled(step.value, (value) => resume("next", value), (error) => resume("throw", error));
    }
    resume("next");
  });
}

// Other compilers' output uses the same key where the engine has none.
function asyncIteratorKey() {
  return Symbol.asyncIterator || Symbol.for("Symbol.asyncIterator");
}

function isMissing(method) {
  return method === null || method === void 0;
}

// GetIterator of ECMA-262 for the async kind, with its wrapper around a plain iterator.
function asyncIterator(iterable) {
  var method = iterable[asyncIteratorKey()];
  var iterator = checkObject(isMissing(method) ? iterable[Symbol.iterator]() : method.call(iterable));
  var next = iterator.next;
  function close() {
    var method = iterator.return;
    isMissing(method) || checkObject(method.call(iterator));
  }
  function forward(name) {
    return (...args) => new Promise(function (resolve, reject) {
      var method = name == "next" ? next : iterator[name];
      if (name == "return" && isMissing(method)) {
        return resolve({ value: args[0], done: true });
      }
      if (name == "throw" && isMissing(method)) {
        close();
        throw new TypeError("The iterator has no throw method");
      }
      var result = checkObject(method.apply(iterator, args));
      var done = !!result.done;
      whenSettled(result.value, (value) => resolve({ value, done }), function (error) {
        try {
          done || name == "return" || close();
        } catch (ignored) {}
        reject(error);
      });
    });
  }
  return isMissing(method)
    ? { iterator: { return: forward("return"), throw: forward("throw") }, next: forward("next") }
    : { iterator, next };
}

// The state of one `for await`. Its iterator needs closing only while the loop's body runs.
function asyncCursor(iterable) {
  var source = asyncIterator(iterable);
  var inBody, close;
  var cursor = {
    value: void 0,
    next() {
      inBody = false;
      return source.next.call(source.iterator);
    },
    accept(result) {
      if (!checkObject(result).done) {
        cursor.value = result.value;
        inBody = true;
      }
      return inBody;
    },
    mustClose() {
      var wasInBody = inBody;
      inBody = false;
      return wasInBody && !isMissing(close = source.iterator.return);
    },
    close: () => close.call(source.iterator),
    closed: checkObject,
  };
  return cursor;
}

// Runs a generator that yields ["await", value], ["yield", value] or ["yield*", iterable]. In the
// generators within this function, `yield` stands for `await`.
function asyncGenerator(receiver, args, body) {
  var generator = body.apply(receiver, args);
  var requests = [];
  var delegate;

  // Passes a request to the operand of `yield*`, and gives the method and value to go on with. No
  // method means that the operand has yielded.
  function* forward(method, value) {
    var iterator = delegate.iterator;
    var handler = method == "next" ? delegate.next : iterator[method];
    if (method == "return" && isMissing(handler)) {
      return [method, yield value];
    }
    if (method == "throw" && isMissing(handler)) {
      isMissing(handler = iterator.return) || checkObject(yield handler.call(iterator));
      throw new TypeError("The iterator has no throw method");
    }
    var result = checkObject(yield handler.call(iterator, value));
    return [result.done && (method == "return" ? method : "next"), result.value];
  }

  function* answer(method, value) {
    var step = [method == "return" ? "resume" : "", value];
    for (;;) {
      try {
        if (step[0] == "yield*") {
          delegate = asyncIterator(step[1]);
          value = void 0;
        } else if (step[0]) {
          value = yield step[1];
        }
        if (step[0] == "yield") {
          return { value, done: false };
        }
      } catch (error) {
        method = "throw";
        value = error;
      }
      if (delegate) {
        try {
          step = yield* forward(method, value);
        } catch (error) {
          step = ["throw", error];
        }
        if (!step[0]) {
          return { value: step[1], done: false };
        }
        method = step[0];
        value = step[1];
        delegate = null;
      }
      var result = generator[method](value);
      if (result.done) {
        return result;
      }
      step = result.value;
      method = "next";
    }
  }

  function* drain() {
    for (; requests.length; requests.shift()) {
      var request = requests[0];
      try {
        request.resolve(yield* answer(request.method, request.value));
      } catch (error) {
        request.reject(error);
      }
    }
  }

  function enqueue(method, value) {
    return new Promise(function (resolve, reject) {
      if (requests.push({ method, value, resolve, reject }) == 1) {
        asyncFunction(null, [], drain);
      }
    });
  }

  return Object.create({
    next: (value) => enqueue("next", value),
    return: (value) => enqueue("return", value),
    throw: (value) => enqueue("throw", value),
    [asyncIteratorKey()]() { return this; },
    [Symbol.toStringTag]: "AsyncGenerator",
  });
}
