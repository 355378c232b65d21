JSAN.use("Shop.Money");
JSAN.use("jquery");

out.push(jQuery.trim(" cart "));
