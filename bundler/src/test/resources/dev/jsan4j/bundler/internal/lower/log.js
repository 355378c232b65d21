// What the rows of the tables use to show their effects. It is ES5, so that any engine runs it.
function show(value) {
  if (typeof value == "function") return "function " + value.name + "/" + value.length;
  if (value instanceof Error) return value.name;
  if (value === window) return "window";
  if (Object(value) !== value || value instanceof RegExp) return typeof value + " " + String(value);
  return "{" + Reflect.ownKeys(value).map(function (key) {
    var property = Object.getOwnPropertyDescriptor(value, key);
    return String(key) + ":" + ("value" in property ? show(property.value) : !!property.get + "/" + !!property.set);
  }) + "}";
}

// Records its arguments, and returns the last.
function log() {
  out.push([].map.call(arguments, show).join(" "));
  return arguments[arguments.length - 1];
}

function fails(f) {
  try { f(); log("no error"); } catch (error) { log(error); }
}

// An object that records each read and write.
function spy(target) {
  return new Proxy(target, {
    get: function (object, key) { log("get", key); return object[key]; },
    set: function (object, key, value) { log("set", key, value); object[key] = value; return true; }
  });
}

// Records the turns of the job queue, so that an effect one turn late shows.
function ticks() {
  for (var i = 0, turn = Promise.resolve(); i < 20; i++) turn = turn.then(log.bind(null, "tick", i));
}

function settle(promise) {
  promise.then(log.bind(null, "fulfilled"), log.bind(null, "rejected"));
}
