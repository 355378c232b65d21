JSAN.use("Widget.Menu");
JSAN.use("source-map");
JSAN.use("Digest.Sum");
JSAN.use("Tax");

out.push(typeof sourceMap.SourceNode);
