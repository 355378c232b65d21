out.push("first");
