// Jasmine 2 to 7.

let begun = false;
let running = "";

function failure(name, expectations) {
  const [first] = expectations;
  report("fail", name, {
    text: expectations.map((each) => each.message).join("\n"),
    stack: first.stack ?? `${first.filename}:${first.lineno}:1`,
  });
}

const reporter = {
  jasmineStarted: () => void (begun = true),
  specStarted: ({ fullName }) => void (running = fullName),
  specDone({ fullName, status, failedExpectations, pendingReason }) {
    if (status == "failed") failure(fullName, failedExpectations);
    else report(status == "passed" ? "pass" : "skip", fullName, { text: pendingReason || undefined });
  },
  suiteDone({ fullName, failedExpectations }) {
    if (failedExpectations?.length) failure(fullName, failedExpectations);
  },
  jasmineDone({ failedExpectations = [], incompleteCode, incompleteReason } = {}) {
    // The runner has reported the errors from before Jasmine started.
    const late = failedExpectations.filter((each) => each.globalErrorType != "load");
    if (late.length) failure("outside any spec", late);
    if (incompleteCode == "focused" || /^fit\(\)/.test(incompleteReason)) {
      fault("the run is incomplete, since fit() or fdescribe() leaves specs out");
    }
    end();
  },
};

adapter.hook = () => {
  const { jasmineRequire } = window;
  if (config.supplied && jasmineRequire && !window.jasmine) {
    const core = (window.jasmine = jasmineRequire.core(jasmineRequire));
    Object.assign(window, jasmineRequire.interface(core, core.getEnv()));
  }
  const { jasmine } = window;
  if (!jasmine?.getEnv) return false;
  const env = jasmine.getEnv();
  env.addReporter(reporter);
  // A page's boot script sets these too, so they are set again after each script.
  adapter.refresh = () => {
    if (begun) return;
    const settings = { seed: config.seed };
    if (config.filter) settings.specFilter = (spec) => spec.getFullName().includes(config.filter);
    if (env.configure) env.configure(settings);
    else env.seed?.(config.seed);
  };
  adapter.start = () => begun || config.startsItself || env.execute();
  // From release 3 on, a spec may expect such an error, and Jasmine fails the spec if it does not.
  adapter.owns = () => begun && parseInt(jasmine.version) >= 3;
  return true;
};

adapter.pending = () => (running ? `the last spec to start was "${running}"` : "Jasmine has not started");
