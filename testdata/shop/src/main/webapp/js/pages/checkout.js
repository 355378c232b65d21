import "../Shop/Cart.js";
import { total, watch } from "../modules/order.js";

watch(() => {
  document.getElementById("total").textContent = Shop.Money.format(total());
});

document.getElementById("pay").addEventListener("click", async () => {
  const { default: receipt } = await import("../modules/receipt.js");
  document.getElementById("receipt").textContent = receipt();
  const counter = new Worker(new URL("../modules/points.js", import.meta.url), { type: "module" });
  counter.onmessage = ({ data }) => {
    document.getElementById("points").textContent = `You earn ${data} points.`;
    counter.terminate();
  };
  counter.postMessage(total());
  Shop.Basket.clear();
  Shop.Cart.show();
});
