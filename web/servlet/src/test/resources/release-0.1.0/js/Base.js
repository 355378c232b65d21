trace.push("Base");
