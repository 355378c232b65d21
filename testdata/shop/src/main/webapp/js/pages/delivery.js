import "../styles/delivery.css";
import { setPostage } from "../modules/order.js";

const choice = document.getElementById("delivery");
const apply = () => setPostage(Number(choice.value));

choice.addEventListener("change", apply);
apply();
