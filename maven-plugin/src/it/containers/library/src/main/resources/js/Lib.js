out.push("lib");
