out.push(PRICE);
