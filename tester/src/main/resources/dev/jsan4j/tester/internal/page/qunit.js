// QUnit 1 to 3.

let heldBack = false;
let running = "";

adapter.hook = () => {
  const { QUnit } = window;
  if (!QUnit?.testDone) return false;
  let failures = [];
  let begun = false;
  QUnit.testStart(({ name }) => {
    running = name;
    failures = [];
  });
  QUnit.log((assertion) => assertion.result || failures.push(assertion));
  QUnit.testDone(({ module, name, failed, skipped, todo }) => {
    const whole = module ? `${module} > ${name}` : name;
    if (skipped) return report("skip", whole);
    if (!failed) return todo ? report("fail", whole, { text: "this todo test passes" }) : report("pass", whole);
    const [first = {}] = failures;
    const described = (each) => ("expected" in each ? values(each.expected, each.actual) : {});
    const more = failures.slice(1).map((each) => `also: ${each.message ?? ""} ${encode(described(each))}`);
    report(todo ? "todo" : "fail", whole, {
      text: [text(first.message ?? "failed"), ...more].join("\n"),
      stack: first.source,
      ...described(first),
    });
  });
  QUnit.begin(() => void (begun = true));
  QUnit.done(end);
  if (config.filter) QUnit.config.filter = config.filter;
  // QUnit would add a failing test of its own to a file that has none.
  QUnit.config.failOnZeroTests = false;
  if (config.byHand) QUnit.config.notrycatch = true;
  // QUnit starts at the load event, which does not wait for a module's top-level await.
  heldBack = config.modules > 0 && !config.startsItself;
  if (heldBack) QUnit.config.autostart = false;
  jsanTest.imports.qunit = QUnit;
  adapter.start = () => heldBack && !begun && QUnit.start();
  adapter.owns = () => QUnit.config.current?.ignoreGlobalErrors;
  return true;
};

adapter.pending = () => (running ? `the last test to start was "${running}"` : "QUnit has not started");
