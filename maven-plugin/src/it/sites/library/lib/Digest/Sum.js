out.push("library");
