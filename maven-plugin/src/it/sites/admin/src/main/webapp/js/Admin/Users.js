JSAN.use("Widget.Menu");
JSAN.use("source-map");
JSAN.use("Digest.Sum");

out.push(typeof sourceMap.SourceNode);
