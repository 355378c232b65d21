// Mocha.

let running = "";

function follow(runner) {
  const nameOf = (test) => test.titlePath?.().join(" > ") ?? test.fullTitle();
  runner.on("test", (test) => void (running = nameOf(test)));
  runner.on("pass", (test) => report("pass", nameOf(test)));
  runner.on("pending", (test) => report("skip", nameOf(test)));
  runner.on("fail", (test, error) => {
    // Mocha's own reporter may have turned the two values into text already.
    const show = (value) => (typeof value == "string" ? value : format(value));
    const compared = error?.expected !== undefined || error?.actual !== undefined;
    report("fail", nameOf(test), {
      text: text(error?.message ?? error),
      stack: stackOf(error),
      ...(compared && { expected: show(error.expected), actual: show(error.actual) }),
    });
  });
  runner.on("end", end);
}

adapter.hook = () => {
  const { mocha } = window;
  if (!mocha?.run) return false;
  const Runner = (window.Mocha ?? mocha).Runner.prototype;
  const run = Runner.run;
  let begun = false;
  // Old releases run tests before mocha.run() returns, so the listeners cannot wait for its result.
  Runner.run = function (...options) {
    // A test of a Mocha plug-in may make runners of its own.
    if (!begun) follow(this);
    begun = true;
    return run.apply(this, options);
  };
  if (config.supplied) {
    mocha.setup(config.tdd ? "tdd" : "bdd");
    mocha.reporter(function () {});
  }
  // Mocha would otherwise cut the page's folder from the URLs of a stack trace.
  mocha.fullTrace?.();
  if (config.filter) mocha.fgrep?.(config.filter);
  if (config.byHand) mocha.allowUncaught?.();
  jsanTest.imports.mocha = new Proxy(mocha, { get: (own, name) => own[name] ?? window[name] });
  adapter.start = () => {
    if (begun || config.startsItself) return;
    if (!document.getElementById("mocha")) mocha.reporter(function () {});
    mocha.run();
  };
  return true;
};

adapter.pending = () => (running ? `the last test to start was "${running}"` : "Mocha has not started");
