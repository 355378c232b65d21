// Makes the registry that runs the linked modules of one bake. A group is a run of modules that share
// a scope. Groups run in the order, and wait for each other in the way, that ECMA-262 lays down for
// cyclic module records.
function newRegistry() {
  var groups = Object.create(null);
  var lazy = Object.create(null);
  var clock = 0;

  // Records inherit nothing, since old scripts add to Object.prototype.
  function group(id) {
    return groups[id] || (groups[id] = { __proto__: null, bindings: {}, waiters: [] });
  }

  // A depth-first walk. `open` holds the groups whose cycle is not complete; `head` is the group
  // at which a complete one was entered; `turn` is set while a group's end is still awaited.
  function visit(self, open) {
    if (self.failure) {
      throw self.failure.reason;
    }
    if (self.number) {
      return;
    }
    self.number = self.low = ++clock;
    self.awaited = 0;
    open.push(self);
    self.needs.forEach(function (id) {
      var other = group(id);
      visit(other, open);
      if (!other.head) {
        self.low = Math.min(self.low, other.low);
      } else if ((other = other.head).failure) {
        throw other.failure.reason;
      }
      if (other.turn) {
        self.awaited++;
        other.waiters.push(self);
      }
    });
    if (self.awaited || self.async) {
      self.turn = ++clock;
    }
    if (!self.awaited) {
      execute(self);
    }
    while (self.low == self.number && !self.head) {
      open.pop().head = self;
    }
  }

  function execute(self) {
    var result = self.body.next();
    if (self.async) {
      result.then(() => ended(self), (reason) => fail(self, reason));
    }
  }

  function release(self, ready) {
    self.waiters.forEach(function (waiter) {
      if (!waiter.head.failure && !--waiter.awaited) {
        ready.push(waiter);
        if (!waiter.async) {
          release(waiter, ready);
        }
      }
    });
    return ready;
  }

  function ended(self) {
    if (self.failure) {
      return;
    }
    self.turn = 0;
    release(self, []).sort((a, b) => a.turn - b.turn).forEach(function (waiter) {
      try {
        if (!waiter.failure) {
          execute(waiter);
          waiter.turn = waiter.async && waiter.turn;
        }
      } catch (reason) {
        fail(waiter, reason);
      }
    });
  }

  function fail(self, reason) {
    if (!self.failure) {
      self.failure = { reason: reason };
      if (self.reject) {
        self.reject(reason);
      }
      self.waiters.forEach((waiter) => fail(waiter, reason));
    }
  }

  // Runs groups. A synchronous error is rethrown; with a top-level await, it returns a promise.
  function run(ids) {
    var open = [];
    var top = { __proto__: null, needs: ids, waiters: [], body: { next() {} } };
    try {
      visit(top, open);
    } catch (reason) {
      open.forEach(function (self) {
        self.failure = { reason: reason };
        self.head = self;
      });
      throw reason;
    }
    return top.turn && new Promise(function (resolve, reject) {
      top.body.next = resolve;
      top.reject = reject;
    });
  }

  var registry = {
    use: (id) => group(id).bindings,
    offer(id, getters) {
      Object.setPrototypeOf(group(id).bindings, getters);
    },
    define(id, needs, generator, async) {
      var self = group(id);
      if (!self.body) {
        self.needs = needs;
        self.async = async;
        (self.body = generator()).next();
      }
    },
    run: run,
    // Registers a module that is loaded on demand: the groups to run, and the files to fetch first, each
    // by the id of a group in it. Only a folder has such files, and folder.js adds `fetch`.
    later(id, ids, ...files) {
      var tag = typeof document == "object" && document.currentScript;
      lazy[id] = { __proto__: null, ids: ids, files: files, tag: tag };
    },
    load: (id) => Promise.resolve()
      .then(() => Promise.all(
        lazy[id].files.map((file) => group(file).body || registry.fetch(file, lazy[id].tag))))
      .then(() => run(lazy[id].ids)),
    // CommonJS that was compiled from an ES module checks `__esModule` before it reads `default`.
    require(id, namespace) {
      run(lazy[id].ids);
      if ("module.exports" in namespace) {
        return namespace["module.exports"];
      }
      return lazy[id].exports || (lazy[id].exports = Object.defineProperty(
        Object.create(null, Object.getOwnPropertyDescriptors(namespace)), "__esModule", { value: true }));
    },
  };
  return registry;
}
