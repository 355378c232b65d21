out.push("left");
