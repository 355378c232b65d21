JSAN.use("DOM.Ready");
JSAN.use("DOM.Element", "byId", "each");

if (typeof Shop == "undefined") Shop = {};

Shop.Search = {
  filter: function (words) {
    each(".product", function (product) {
      product.hidden = product.textContent.toLowerCase().indexOf(words.toLowerCase()) < 0;
    });
  }
};

onReady(function () {
  byId("search").addEventListener("input", function (event) {
    Shop.Search.filter(event.target.value);
  });
});
