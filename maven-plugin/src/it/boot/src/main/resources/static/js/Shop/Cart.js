JSAN.use("Shop.Money");

out.push("cart");
