// The testharness.js of web-platform-tests.

const SUBTEST = ["pass", "fail", "fail", "fail", "skip"];
const UNFINISHED = [undefined, undefined, "timed out", "did not run"];
const HARNESS_ERROR = 1;
const HARNESS_TIMEOUT = 2;
const HARNESS_PRECONDITION_FAILED = 3;

adapter.hook = () => {
  if (!window.add_completion_callback) return false;
  const reported = new Set();
  const subtest = (test) => {
    if (reported.has(test)) return;
    reported.add(test);
    const reason = UNFINISHED[test.status] ?? test.message ?? undefined;
    report(SUBTEST[test.status], test.name, { text: reason, stack: test.stack ?? undefined });
  };
  window.add_result_callback(subtest);
  window.add_completion_callback((tests, { status, message, stack }) => {
    // A subtest that the harness's timeout cut short gets no result callback.
    tests.forEach(subtest);
    if (status == HARNESS_ERROR) fault(text(message), stack ?? undefined);
    if (status == HARNESS_PRECONDITION_FAILED) report("skip", "the whole file", { text: text(message) });
    if (status == HARNESS_TIMEOUT && !tests.some((test) => UNFINISHED[test.status])) {
      fault("testharness.js timed out");
    }
    end();
  });
  if (config.byHand) window.setup({ explicit_timeout: true });
  // The harness knows whether the test has set allow_uncaught_exception.
  adapter.owns = () => true;
  return true;
};
