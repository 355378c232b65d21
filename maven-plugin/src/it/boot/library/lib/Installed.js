out.push("installed");
