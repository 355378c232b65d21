out.push("menu");
