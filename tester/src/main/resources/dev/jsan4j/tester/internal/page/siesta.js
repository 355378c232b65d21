// What Siesta adds to the `t` of Test.Run: subtests, expectations, spies and user actions.

const POLL_MILLIS = 20;
const KEYS = {
  BACKSPACE: "\uE003", TAB: "\uE004", ENTER: "\uE006", RETURN: "\uE006", ESC: "\uE00C", ESCAPE: "\uE00C",
  SPACE: " ", "PAGE-UP": "\uE00E", "PAGE-DOWN": "\uE00F", END: "\uE010", HOME: "\uE011", LEFT: "\uE012",
  UP: "\uE013", RIGHT: "\uE014", DOWN: "\uE015", INSERT: "\uE016", DELETE: "\uE017",
};
const MODIFIERS = { shiftKey: "\uE008", ctrlKey: "\uE009", altKey: "\uE00A", metaKey: "\uE03D" };
const keysOf = (typed) =>
  typed.replace(/\[([\w-]+)]/g, (whole, name) => KEYS[name.toUpperCase().replace(/^ARROW/, "")] ?? whole);
const modifiersOf = (options) => keys(MODIFIERS).filter((name) => options?.[name]).map((name) => MODIFIERS[name]);
const equal = (a, b) => deepEqual(a, b, (x, y) => x === y || Object.is(x, y));
const callsOf = (spy) => spy.calls.allArgs();

const MATCHERS = {
  toBe: (value, other) => value === other || Object.is(value, other),
  toEqual: equal,
  toBeNull: (value) => value === null,
  toBeNaN: Number.isNaN,
  toBeDefined: (value) => value !== undefined,
  toBeUndefined: (value) => value === undefined,
  toBeTruthy: Boolean,
  toBeFalsy: (value) => !value,
  toMatch: contains,
  toContain: (value, item) => (typeof value == "string" ? value.includes(item) : [...value].some((each) => equal(each, item))),
  toBeLessThan: (value, limit) => value < limit,
  toBeGreaterThan: (value, limit) => value > limit,
  toBeCloseTo: (value, other, digits = 2) => Math.abs(value - other) < 10 ** -digits / 2,
  toThrow: (code, part = "") => thrownBy(code).some((error) => contains(error, part)),
  toHaveBeenCalled: (spy, times) => (times === undefined ? callsOf(spy).length > 0 : callsOf(spy).length == times),
  toHaveBeenCalledWith: (spy, ...args) => callsOf(spy).some((each) => equal(each, args)),
};

/** A function that records its calls, and passes them on until it is told otherwise. */
function spyOf(original) {
  const calls = [];
  let behaviour = original;
  function spy(...args) {
    const call = { object: this, args };
    calls.push(call);
    return (call.returnValue = behaviour.apply(this, args));
  }
  const callFake = (code) => ((behaviour = code), spy);
  spy.and = {
    callFake,
    callThrough: () => callFake(original),
    stub: () => callFake(nothing),
    returnValue: (value) => callFake(() => value),
    throwError: (error) => callFake(() => { throw typeof error == "string" ? new Error(error) : error; }),
  };
  spy.calls = {
    any: () => calls.length > 0,
    count: () => calls.length,
    all: () => calls.slice(),
    allArgs: () => calls.map((call) => call.args),
    argsFor: (index) => calls[index]?.args,
    first: () => calls[0],
    mostRecent: () => calls[calls.length - 1],
    reset: () => void calls.splice(0),
  };
  return Object.assign(spy, spy.and);
}

/** User actions run one after another, whether or not the test awaits each. */
let lastAction = Promise.resolve();

class SiestaTest extends Test {
  #subtests = [];
  #before = [];
  #after = [];
  #cleanups = [];

  /** Runs the body and then its subtests. Hooks run around each `it` below the test that has them. */
  async runAll(body, hooked = false) {
    const run = (code) => (active = this).run(code);
    const hook = (code) => run((t) => (code.length > 1 ? new Promise((next) => code(t, next)) : code(t)));
    const [before, after] = hooked ? [this.#before.slice(), this.#after.slice()] : [[], []];
    for (const code of before) await hook(code);
    await run(body);
    const only = this.#subtests.some((subtest) => subtest.only);
    for (const subtest of this.#subtests) {
      const name = this.nameOf(subtest.name);
      if (subtest.skipped || (only && !subtest.only)) {
        report("skip", name);
        continue;
      }
      const t = new SiestaTest(name);
      t.#before = this.#before.slice();
      t.#after = this.#after.slice();
      await t.runAll(subtest.body, !subtest.group);
    }
    for (const code of after.reverse()) await hook(code);
    this.#cleanups.reverse().forEach((cleanup) => cleanup());
  }

  #add(name, body, kind) {
    // Siesta ends a test by itself, so a file that uses its methods needs no done().
    file.needsEnding = false;
    this.#subtests.push({ name, body, ...kind });
  }

  describe(name, body) { this.#add(name, body, { group: true }); }
  it(name, body) { this.#add(name, body); }
  xit(name, body) { this.#add(name, body, { skipped: true }); }
  iit(name, body) { this.#add(name, body, { only: true }); }
  beforeEach(code) { this.#before.push(code); }
  afterEach(code) { this.#after.push(code); }

  equal(got, wanted, description) {
    file.needsEnding = false;
    return this.check(equal(got, wanted), description, () => values(wanted, got));
  }

  throws(code, part, description) {
    file.needsEnding = false;
    return this.throwsOk(code, part, description);
  }

  expect(value) {
    file.needsEnding = false;
    const matchers = (negated) => Object.fromEntries(keys(MATCHERS).map((name) => [name, (...args) => {
      const wanted = `${negated ? "not " : ""}${name}(${args.map(format).join(", ")})`;
      const explain = () => ({ expected: wanted, actual: format(value?.calls ? callsOf(value) : value) });
      return this.check(Boolean(MATCHERS[name](value, ...args)) != negated, wanted, explain);
    }]));
    return { ...matchers(false), not: matchers(true) };
  }

  spyOn(object, name) {
    const original = object[name];
    if (typeof original != "function") throw new TypeError(`cannot spy on ${name}, which is no function`);
    const own = Object.hasOwn(object, name);
    this.#cleanups.push(() => (own ? (object[name] = original) : delete object[name]));
    return (object[name] = spyOf(original));
  }

  /** Counts events until this test ends, or while a function runs. A count may be as in ">=2". */
  firesOk(target, events, ...rest) {
    if (events === undefined) return this.firesOk(target.observable, target.events, target.during, target.desc);
    file.needsEnding = false;
    if (typeof events == "string") events = { [events]: rest.shift() };
    const source = typeof target == "string" ? document.querySelector(target) : target;
    const during = rest.find((each) => typeof each == "function");
    const stack = here();
    const checks = keys(events).map((name) => {
      let count = 0;
      const listener = () => void count++;
      source[source.addEventListener ? "addEventListener" : "on"](name, listener);
      const [, less, more, same, number] = /^\s*(<)?(>)?(=*)\s*(\d+)/.exec(events[name]);
      return () => this.check(
        (less && count < number) || (more && count > number) || ((same || !(less || more)) && count == number),
        rest.find((each) => typeof each == "string") ?? `fires ${name}`,
        () => ({ stack, expected: `${events[name]} ${name} events`, actual: text(count) }),
      );
    });
    const finish = () => checks.forEach((check) => check());
    if (!during) return void this.#cleanups.push(finish);
    const result = during();
    return result?.then ? this.#waiting(result.then(finish)) : finish();
  }

  /** Keeps the test open for a promise, and passes its value to the callback among the arguments. */
  #waiting(promise, args = []) {
    file.needsEnding = false;
    const id = this.beginAsync(Infinity);
    const stack = here();
    const settled = promise.then(async (value) => {
      await args.find((each) => typeof each == "function")?.(value);
      return value;
    });
    // The wait ends a task later, so that code which awaits the promise can begin the next one.
    const release = () => setTimeout(() => this.endAsync(id));
    return settled.then((value) => (release(), value), (error) => {
      this.abort(text(error), `${stackOf(error) ?? ""}\n${stack}`);
      // The failure is reported, and what awaits this action must not go on.
      return new Promise(nothing);
    });
  }

  /** Tries until the attempt gives a truthy value. Its last exception is the reason for a timeout. */
  async #poll(attempt, what, timeout = config.harness.waitForTimeout ?? ASYNC_MILLIS) {
    const deadline = config.byHand ? Infinity : now() + timeout;
    for (let reason = ""; ; await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS))) {
      try {
        const value = await attempt();
        if (value || value === 0) return value;
      } catch (error) {
        reason = `: ${error?.message}`;
      }
      if (now() > deadline) throw new Error(`waited ${timeout} ms for ${what}${reason}`);
    }
  }

  waitFor(condition, ...rest) {
    if (typeof condition == "number") return this.#waiting(new Promise((go) => setTimeout(go, condition)), rest);
    if (typeof condition == "object") return this.waitFor(condition.method ?? condition.condition, condition.callback, condition.timeout);
    return this.#waiting(this.#poll(condition, "a condition", rest.find(Number.isFinite)), rest);
  }

  waitForSelector(selector, ...rest) {
    const root = rest.find((each) => each?.querySelectorAll) ?? document;
    const found = () => root.querySelector(selector) && [...root.querySelectorAll(selector)];
    return this.#waiting(this.#poll(found, selector, rest.find(Number.isFinite)), rest);
  }

  /** A point, or the element that a selector or element stands for once a pointer can hit it. */
  #target(target) {
    return isArray(target) ? target : this.#poll(() => {
      const element = typeof target == "string" ? document.querySelector(target) : target;
      if (element) reach(element);
      return element;
    }, typeof target == "string" ? target : format(target));
  }

  #act(args, action) {
    const held = args.flatMap(modifiersOf);
    const done = lastAction.then(async () => {
      if (held.length) await keyboard(held.map(keyDown));
      await action();
      if (held.length) await keyboard(held.map(keyUp));
    });
    lastAction = done.catch(nothing);
    return this.#waiting(done, args);
  }

  click(target, ...rest) {
    return this.#act(rest, async () => {
      const found = await this.#target(target);
      await (isArray(found) ? mouse([moveTo(found), PRESS, RELEASE]) : driver.click(found));
    });
  }

  type(target, typed, ...rest) {
    return this.#act(rest, async () => {
      const found = target ? await this.#target(target) : document.activeElement;
      await driver.send_keys(isArray(found) ? document.elementFromPoint(...found) : found, keysOf(typed));
    });
  }

  keyPress(target, key, ...rest) {
    return this.type(target, key.length > 1 && key[0] != "[" && key.toUpperCase() in KEYS ? `[${key}]` : key, ...rest);
  }

  dragTo(source, target, ...rest) {
    if (target === undefined) return this.dragTo(source.source, source.target, source.callback);
    return this.#act(rest, async () => {
      const from = await this.#target(source);
      // Drag libraries start only after a first small move.
      await mouse([moveTo(from), PRESS, { type: "pointerMove", origin: "pointer", x: 5, y: 5 }]);
      // The dragged element may cover the target, so only its presence is awaited.
      const to = typeof target == "string" ? await this.#poll(() => document.querySelector(target), target) : target;
      to.scrollIntoView?.({ behavior: "instant", block: "nearest", inline: "nearest" });
      await mouse([moveTo(to), moveTo(to), RELEASE]);
    });
  }
}
