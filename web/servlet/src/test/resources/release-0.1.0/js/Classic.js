JSAN.use("Base");
function late() {
  return import("./lib/late.js").then((late) => late.default());
}
(self.lates = self.lates || []).push(late);
