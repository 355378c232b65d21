// The first script of a test page. It shares one function scope, which has `config`, with
// values.js, input.js, stubs.js and one framework's adapter.

// Tests replace these, so the runner keeps its own copies.
const { Date, Error, Promise, XMLHttpRequest } = window;
const setTimeout = window.setTimeout.bind(window);
const clearTimeout = window.clearTimeout.bind(window);
const listen = window.addEventListener.bind(window);
const debug = console.debug.bind(console);
const { stringify, parse } = JSON;
const { defineProperty, keys } = Object;
const { isArray } = Array;
const now = Date.now;

// Chromium keeps ten frames, which an assertion library can fill before the test's own.
if (Error.stackTraceLimit == 10) Error.stackTraceLimit = 30;

/** QUnit's noglobals and Mocha's checkLeaks see only enumerable globals. */
function hide(name, value) {
  defineProperty(window, name, { __proto__: null, value, writable: true, configurable: true });
  return value;
}

const jsanTest = hide("jsanTest", { imports: {} });

/** Calls back with the first value that a property is given. */
function whenSet(object, name, callback) {
  if (object[name] !== undefined) return callback(object[name]);
  defineProperty(object, name, {
    __proto__: null,
    configurable: true,
    get() {},
    set(value) {
      const plain = { __proto__: null, value, writable: true, enumerable: true, configurable: true };
      defineProperty(object, name, plain);
      callback(value);
    },
  });
}

/** JSON.stringify would call the toJSON that Prototype.js gives arrays. */
function encode(value) {
  if (value === null || typeof value != "object") return stringify(value) ?? "null";
  if (isArray(value)) return `[${value.map(encode).join()}]`;
  const present = keys(value).filter((key) => value[key] !== undefined);
  return `{${present.map((key) => `${stringify(key)}:${encode(value[key])}`).join()}}`;
}

const shown = [];
let ended = false;

/** A console message leaves the page at once, so an endless loop after it cannot hold it back. */
function send(message) {
  if (ended) return;
  if (!config.byHand) return debug(config.mark + encode(message));
  const { type, status = "fail", name = "", text = "", expected, actual } = message;
  if (type == "result" || type == "fault") {
    const values = expected === undefined ? "" : ` (expected ${expected}, got ${actual})`;
    shown.push(`${status}: ${name} ${text}${values}`);
    debug(shown[shown.length - 1]);
  } else if (type == "end") {
    const list = document.createElement("pre");
    list.textContent = shown.join("\n");
    (document.body ?? document.documentElement).append(list);
  }
}

/**
 * Reports one test or assertion.
 *
 * `status` is pass, fail, skip or todo. `details` may have text, stack, expected and actual; the
 * last two are already formatted.
 */
function report(status, name, details) {
  send({ type: "result", status, name: text(name ?? ""), ...details });
}

/** Reports what is wrong with the file as a whole. */
function fault(reason, stack) {
  send({ type: "fault", text: reason, stack });
}

function end() {
  // The browser announces a rejection that nothing handled in a later task.
  setTimeout(() => setTimeout(() => {
    send({ type: "end" });
    ended = true;
  }));
}

const nothing = () => {};
const adapter = {
  /** Is called after each script file, until it returns true because the framework is there. */
  hook: () => false,
  /** Is called after each script file from then on. */
  refresh: nothing,
  /** Is called once the page has loaded and its modules have run. */
  start: nothing,
  /** Whether an uncaught error is the framework's to judge. */
  owns: () => false,
  /** Why the tests have not ended, if it can tell. */
  pending: () => "",
};

let hooked = false;
let loaded = false;
let started = false;
let failedToLoad = false;
let modules = config.modules;

function hook() {
  hooked ||= adapter.hook();
  if (hooked && !started) adapter.refresh();
}

function startIfReady() {
  if (started || !loaded || (modules > 0 && !failedToLoad)) return;
  hook();
  started = true;
  if (hooked) return adapter.start();
  // An error that stopped the framework from loading has been reported already.
  if (!failedToLoad) fault(config.missing);
  end();
}

/** A module that imports the test calls this, which is after any top-level await. */
jsanTest.evaluated = () => {
  modules--;
  setTimeout(startIfReady);
};
jsanTest.pending = () =>
  started ? adapter.pending() : loaded ? "a module still awaits" : "the page has not loaded";

function uncaught(kind, error, message, place) {
  if (adapter.owns(error, message)) return;
  const stack = `${stackOf(error) ?? ""}\n${place}`;
  const cause = typeof error?.message == "string" && error.message ? error.message : message;
  send({ type: "fault", text: `${kind}: ${message}`, cause, stack });
  failedToLoad = true;
  setTimeout(startIfReady);
}

listen("error", (event) => {
  const script = event.target;
  if (script === window) {
    const message = event.error == null ? text(event.message) : text(event.error);
    uncaught("uncaught error", event.error, message, `${event.filename}:${event.lineno}:${event.colno}`);
  } else if (script.localName == "script" && !script.async) {
    // A script that code has added is async, and a test may expect that one to fail.
    fault(`cannot load ${script.getAttribute("src") ?? "the imports of an inline module"}`);
    failedToLoad = true;
  }
}, true);
listen("unhandledrejection", ({ reason }) => uncaught("unhandled rejection", reason, text(reason), ""));

// A script's load event comes before the next script runs, and never reaches the window.
document.addEventListener("load", (event) => event.target.localName == "script" && hook(), true);
listen("load", () => {
  hook();
  // The page's own load handlers go first, since they may define or start tests.
  setTimeout(() => {
    loaded = true;
    startIfReady();
  });
}, { once: true });

document.currentScript.remove();
