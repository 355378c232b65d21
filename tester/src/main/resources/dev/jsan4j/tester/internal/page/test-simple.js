// Test.Builder, on which Test.Simple and Test.More stand.

const POLL_MILLIS = 10;
let builder;
let sent = 0;
let finished = false;
let stopped = false;
let cutShort = false;

function flush(stack) {
  const results = builder.TestResults;
  if (results.length < sent) send({ type: "retract", count: sent - results.length });
  for (sent = Math.min(sent, results.length); sent < results.length; sent++) {
    const { ok, actualOK, actual_ok, type, desc, reason } = results[sent] ?? {};
    const passed = actualOK ?? actual_ok;
    const status = /skip/.test(type) ? "skip" : type == "todo" && !passed ? "todo" : ok ? "pass" : "fail";
    report(status, desc, { text: reason || undefined, stack: status == "fail" ? stack : undefined });
  }
}

/** Tests compare builders and loop over their properties, so only the prototype is changed. */
function follow(Builder) {
  const on = (name, after) => {
    const original = Builder.prototype[name];
    Builder.prototype[name] = function (...args) {
      const result = original.apply(this, args);
      if (this === builder) after(args, result);
      return result;
    };
  };
  const { plan } = Builder.prototype;
  Builder.prototype.plan = function (...args) {
    // Test.More makes a builder as it loads, which here is before the line that asks for it.
    if (!builder.HavePlan && !sent) builder = this;
    return plan.apply(this, args);
  };
  on("ok", (_, passed) => flush(passed ? undefined : here()));
  on("skip", () => flush());
  on("currentTest", () => flush());
  // The values of a failure come after it, as comments.
  on("diag", (parts) => send({ type: "comment", text: parts.map(text).join("") }));
  const timers = new Map();
  const begin = Builder.prototype.beginAsync;
  Builder.prototype.beginAsync = function (timeout) {
    const stack = here();
    // This timer is set first, so it fires before the builder's own ends the wait in silence.
    const timer = timeout && this === builder && setTimeout(() => {
      cutShort = true;
      fault(`beginAsync() timed out after ${timeout} ms`, stack);
    }, timeout);
    const id = begin.call(this, timeout);
    if (timer) timers.set(id, [...(timers.get(id) ?? []), timer]);
    return id;
  };
  on("endAsync", ([id]) => clearTimeout(timers.get(id)?.shift()));
  const finish = Builder._finish;
  Builder._finish = finish && ((...args) => {
    finished = true;
    finish(...args);
  });
}

// In a bundle, no event comes between the framework and the test.
whenSet(window, "Test", (Test) => whenSet(Test, "Builder", (Builder) => whenSet(Builder, "Test", (first) => {
  builder = first;
  follow(Builder);
})));

adapter.hook = () => {
  builder ??= window.Test?.Builder?.Test;
  return Boolean(builder);
};

adapter.owns = (error, message) => {
  const [, signal] = /__(SKIP_ALL|SKIP_REST|BAILOUT)__/.exec(message) ?? [];
  stopped ||= Boolean(signal);
  cutShort ||= !signal || signal == "BAILOUT";
  if (signal == "BAILOUT") fault("the test bailed out", stackOf(error));
  if (signal == "SKIP_ALL") report("skip", "the whole file");
  return Boolean(signal);
};

adapter.start = () => {
  const { Builder } = window.Test;
  // The builders end from window.onload, which a test may have replaced.
  if (!finished) Builder._finish?.();
  const poll = () => {
    const waiting = (each) => !each.Ended && each.asyncID >= (each === builder ? 0 : 1);
    if (!stopped && Builder.Instances.some(waiting)) return setTimeout(poll, POLL_MILLIS);
    flush();
    const { ExpectedTests, NoPlan, SkipAll } = builder;
    if (!cutShort && !NoPlan && !SkipAll && sent != ExpectedTests) {
      fault(`planned ${ExpectedTests} tests, but ran ${sent}`);
    }
    end();
  };
  poll();
};

adapter.pending = () => "a beginAsync() has no endAsync()";
