// One instance serves the whole page: delivery.js writes to it and checkout.js listens.
import "../Shop/Basket.js";

const listeners = [];

export let postage = 0;

export const total = () => Shop.Basket.total() + postage;

export function setPostage(cents) {
  postage = cents;
  listeners.forEach((listener) => listener());
}

export function watch(listener) {
  listeners.push(listener);
  listener();
}
