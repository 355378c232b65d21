JSAN.use("Nowhere");
