out.push("@NAME@");
