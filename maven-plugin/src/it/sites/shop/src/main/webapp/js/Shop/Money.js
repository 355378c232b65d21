out.push("money");
