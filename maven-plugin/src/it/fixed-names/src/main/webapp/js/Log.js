out.push("log");
