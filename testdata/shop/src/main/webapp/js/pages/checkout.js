import "../Shop/Cart.js";
import { total, watch } from "../modules/order.js";

watch(() => {
  document.getElementById("total").textContent = Shop.Money.format(total());
});

document.getElementById("pay").addEventListener("click", async () => {
  const { default: receipt } = await import("../modules/receipt.js");
  document.getElementById("receipt").textContent = receipt();
  Shop.Basket.clear();
  Shop.Cart.show();
});
