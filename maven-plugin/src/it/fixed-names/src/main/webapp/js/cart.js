import "./cart.css";
import("./price.js").then((price) => out.push(price.default));
