out.push("grass");
