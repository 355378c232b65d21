// This is no entry, so it is served from its source in baked mode too.
JSAN.use("Shop.Money");
// The servlet finds this one through JSAN_LIB.
JSAN.use("Installed");
out.push("help");
