JSAN.use("Shop.Cart");

StartTest(async function (t) {
  var cart = document.getElementById("cart");
  t.is(cart.textContent, "Your cart is empty", "starts empty");
  await t.click("button");
  await t.click("button");
  t.is(cart.textContent, "2 for €9.00", "each click adds a line");
});
