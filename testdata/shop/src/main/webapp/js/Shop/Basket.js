if (typeof Shop == "undefined") Shop = {};

// What the customer has chosen. It lasts as long as the browser's tab.
Shop.Basket = (function () {
  var KEY = "shop.basket";

  function lines() {
    return JSON.parse(sessionStorage.getItem(KEY) || "[]");
  }

  return {
    lines: lines,

    add: function (name, cents) {
      sessionStorage.setItem(KEY, JSON.stringify(lines().concat({ name: name, cents: cents })));
    },

    clear: function () {
      sessionStorage.removeItem(KEY);
    },

    total: function () {
      return lines().reduce(function (sum, line) {
        return sum + line.cents;
      }, 0);
    }
  };
})();
