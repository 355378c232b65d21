JSAN.use("Shop.Money");

StartTest(function (t) {
  t.plan(2);
  t.is(Shop.Money.format(1250), "€12.50", "shows euros and cents");
  t.is(Shop.Money.format(5), "€0.05", "pads a few cents");
});
