// As much of Node's events module as tape uses. Its classes inherit without calling the constructor.
function EventEmitter() {}

const listeners = (emitter, name) => ((emitter._events ??= Object.create(null))[name] ??= []);

Object.assign(EventEmitter.prototype, {
  on(name, listener) {
    listeners(this, name).push(listener);
    return this;
  },
  once(name, listener) {
    const once = (...args) => {
      this.removeListener(name, once);
      listener.apply(this, args);
    };
    return this.on(name, once);
  },
  removeListener(name, listener) {
    const kept = listeners(this, name).filter((other) => other !== listener);
    this._events[name] = kept;
    return this;
  },
  emit(name, ...args) {
    const called = listeners(this, name).slice();
    called.forEach((listener) => listener.apply(this, args));
    return called.length > 0;
  },
});

module.exports = EventEmitter.EventEmitter = EventEmitter;
