// This is no entry, so it is served from its source in baked mode too.
JSAN.use("Shop.Money");

out.push("help");
