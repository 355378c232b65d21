JSAN.use("DOM.Ready");
JSAN.use("DOM.Element", "byId", "each");
JSAN.use("Shop.Basket");
JSAN.use("Shop.Money");

// The basket's summary in the header, and the buttons that fill it.
Shop.Cart = {
  show: function () {
    var count = Shop.Basket.lines().length;
    byId("cart").textContent =
      count == 0 ? "Your cart is empty" : count + " for " + Shop.Money.format(Shop.Basket.total());
  }
};

onReady(function () {
  each("button[data-cents]", function (button) {
    button.addEventListener("click", function () {
      Shop.Basket.add(button.dataset.name, Number(button.dataset.cents));
      Shop.Cart.show();
    });
  });
  Shop.Cart.show();
});
