JSAN.use("Log");
out.push("admin");
