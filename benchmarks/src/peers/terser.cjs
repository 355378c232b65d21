// Minifies files one by one in a single process: terser.cjs OUT_DIR FILE...
const fs = require("node:fs");
const path = require("node:path");
const { minify_sync: minify } = require("terser");

const [outDir, ...files] = process.argv.slice(2);
for (const file of files) {
  const source = fs.readFileSync(file, "utf8");
  const output = path.join(outDir, file);
  const module = /^(import|export)[ {]/m.test(source);
  fs.mkdirSync(path.dirname(output), { recursive: true });
  fs.writeFileSync(output, minify(source, { module }).code);
}
