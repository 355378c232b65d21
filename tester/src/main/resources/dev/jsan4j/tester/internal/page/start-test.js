// StartTest, and the `t` of Test.Run. siesta.js adds to it.

const ASYNC_MILLIS = 10000;
const bodies = [];
const globalsBefore = new Set(keys(window));
const expectedGlobals = ["JSAN", "cc", "process", /^(jsan|\d+$)/].concat(
  (config.harness.expectedGlobals ?? []).map((each) => (each.pattern ? new RegExp(each.pattern, each.flags) : each)),
);
const file = { count: 0, plan: undefined, done: false, cutShort: false, needsEnding: true };
const contains = (whole, part) => (tagOf(part) == "RegExp" ? text(whole).search(part) >= 0 : text(whole).includes(part));

/** What a function throws, in a list, since it may throw undefined. */
function thrownBy(code) {
  try {
    code();
    return [];
  } catch (error) {
    return [error];
  }
}

class Test {
  harness = config.harness;
  autoCheckGlobals = Boolean(config.harness.autoCheckGlobals);
  global = window;
  #name;
  #todo;
  /** The timer of each open beginAsync, by its id. The test that todo() makes shares its parent's. */
  #waits = { timers: new Map(), last: 0, idle: nothing, abort: nothing };

  constructor(name = "") {
    this.#name = name;
  }

  nameOf(description) {
    return [this.#name, text(description ?? "")].filter(Boolean).join(" > ");
  }

  /** Reports an assertion. `explain` is called only for a failure, and gives its details. */
  check(passed, description, explain) {
    file.count++;
    if (passed) report("pass", this.nameOf(description));
    else if (this.#todo !== undefined) report("todo", this.nameOf(description), { text: this.#todo });
    else report("fail", this.nameOf(description), { stack: here(), ...explain?.() });
    return Boolean(passed);
  }

  /** Runs a test's body, and waits for it and for what it has begun. */
  async run(body) {
    const aborted = new Promise((resolve) => (this.#waits.abort = resolve));
    try {
      // By hand, the body runs in a task of its own, so that a debugger stops where it throws.
      const result = config.byHand ? new Promise((resolve) => setTimeout(() => resolve(body(this)))) : body(this);
      await Promise.race([result, aborted]);
    } catch (error) {
      if (config.byHand) throw error;
      this.abort(`the test threw ${text(error)}`, stackOf(error));
    }
    while (this.#waits.timers.size) await new Promise((resolve) => (this.#waits.idle = resolve));
  }

  abort(reason, stack) {
    file.cutShort = true;
    if (reason) fault(this.nameOf(reason), stack);
    this.#waits.abort();
    for (const id of [...this.#waits.timers.keys()]) this.endAsync(id);
  }

  beginAsync(timeout = config.harness.defaultTimeout ?? ASYNC_MILLIS) {
    const id = ++this.#waits.last;
    const stack = here();
    const expire = () => this.abort(`beginAsync() timed out after ${timeout} ms`, stack);
    this.#waits.timers.set(id, config.byHand || timeout == Infinity ? 0 : setTimeout(expire, timeout));
    return id;
  }

  endAsync(id = [...this.#waits.timers.keys()].pop()) {
    clearTimeout(this.#waits.timers.get(id));
    this.#waits.timers.delete(id);
    this.#waits.idle();
  }

  plan(count) { file.plan = count; }
  done() { file.done = true; }
  diag(message) { send({ type: "comment", text: text(message) }); }
  expectGlobals(...names) { expectedGlobals.push(...names.flat()); }
  pass(description) { return this.check(true, description); }
  fail(description, more) { return this.check(false, description, () => ({ text: more && format(more) })); }
  ok(value, description) { return this.check(value, description, () => ({ expected: "a truthy value", actual: format(value) })); }
  notOk(value, description) { return this.check(!value, description, () => ({ expected: "a falsy value", actual: format(value) })); }

  #compare(passed, got, wanted, description, how = "") {
    return this.check(passed, description, () => ({ expected: how + format(wanted), actual: format(got) }));
  }

  #loosely(a, b) {
    return a == b || (tagOf(a) == "Date" && tagOf(b) == "Date" && +a == +b);
  }

  is(got, wanted, description) { return this.#compare(this.#loosely(got, wanted), got, wanted, description); }
  isnt(got, other, description) { return this.#compare(!this.#loosely(got, other), got, other, description, "not "); }
  isStrict(got, wanted, description) { return this.#compare(got === wanted, got, wanted, description); }
  isDeeply(got, wanted, description) { return this.#compare(deepEqual(got, wanted, (a, b) => a == b), got, wanted, description); }
  like(got, part, description) { return this.#compare(contains(got, part), got, part, description, "text with "); }
  unlike(got, part, description) { return this.#compare(!contains(got, part), got, part, description, "text without "); }

  isaOk(value, type, description) {
    const named = typeof type == "string" ? type.split(".").reduce((scope, name) => scope?.[name], window) : type;
    const passed = typeof named == "function" && value instanceof named;
    return this.#compare(passed, value, type, description, "an instance of ");
  }

  throwsOk(code, part = "", description) {
    const thrown = thrownBy(code);
    const passed = thrown.some((error) => contains(error, part) || contains(error?.message ?? "", part));
    return this.check(passed, description, () => ({
      expected: `an exception with ${format(part)}`,
      actual: thrown.length ? format(thrown[0]) : "no exception",
    }));
  }

  livesOk(code, description) {
    if (typeof code != "function") [code, description] = [description, code];
    const thrown = thrownBy(code);
    return this.check(!thrown.length, description, () => ({ text: text(thrown[0]), stack: stackOf(thrown[0]) }));
  }

  skip(why, code, count = 1) { this.skipIf(true, why, code, count); }

  skipIf(condition, why, code, count = 1) {
    if (!condition) return code(this);
    for (let i = 0; i < count; i++, file.count++) report("skip", this.#name, { text: text(why) });
  }

  todo(why, code) {
    if (typeof why == "function") [why, code] = [code, why];
    const inner = new this.constructor(this.#name);
    inner.#todo = text(why ?? "");
    inner.#waits = this.#waits;
    for (const error of thrownBy(() => code(inner))) inner.fail(text(error));
  }
}

for (const name of ["throwsOk", "livesOk", "isaOk", "isDeeply", "notOk"]) {
  Test.prototype[name.replace(/[A-Z]/, (capital) => `_${capital.toLowerCase()}`)] = Test.prototype[name];
}

/** The test whose body runs now, which an uncaught error ends. */
let active;

hide("StartTest", (body) => void bodies.push(body));
hide("startTest", window.StartTest);

adapter.hook = () => bodies.length > 0;
adapter.pending = () => "a promise has not settled, or a beginAsync() has no endAsync()";
adapter.owns = () => {
  // The callback that threw would have called endAsync().
  active?.abort();
  return false;
};

adapter.start = async () => {
  let checksGlobals = false;
  for (const body of bodies) {
    const t = new SiestaTest();
    await t.runAll(body);
    checksGlobals ||= t.autoCheckGlobals;
  }
  const isExpected = (name) => expectedGlobals.some((each) => (tagOf(each) == "RegExp" ? each.test(name) : each == name));
  const leaked = keys(window).filter((name) => !globalsBefore.has(name) && !isExpected(name));
  // A file that ends by its plan alone is not checked: Joose's own suite has such files that leak.
  if (checksGlobals && (file.done || !file.needsEnding) && leaked.length) fault(`unexpected globals: ${leaked.join(", ")}`);
  if (!file.cutShort && file.plan !== undefined && file.plan != file.count) {
    fault(`planned ${file.plan} tests, but ran ${file.count}`);
  } else if (!file.cutShort && file.plan === undefined && !file.done && file.needsEnding && file.count) {
    fault("the test has no plan() and never called done()");
  }
  end();
};
