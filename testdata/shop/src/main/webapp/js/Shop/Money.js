if (typeof Shop == "undefined") Shop = {};

// Amounts are whole cents, so that sums are exact.
Shop.Money = {
  format: function (cents) {
    var rest = cents % 100;
    return "€" + (cents - rest) / 100 + "." + (rest < 10 ? "0" : "") + rest;
  }
};
