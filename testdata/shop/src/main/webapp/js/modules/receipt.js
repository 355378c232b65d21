// Only a customer who pays loads this, and its stylesheet.
import "../Shop/Basket.js";
import "../Shop/Money.js";
import "../styles/receipt.css";
import { postage, total } from "./order.js";

export default function receipt() {
  const lines = [...Shop.Basket.lines(), { name: "Postage", cents: postage }, { name: "Paid", cents: total() }];
  return lines.map(({ name, cents }) => `${name}: ${Shop.Money.format(cents)}`).join("\n");
}
