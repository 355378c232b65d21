JSAN.use('Shop.Money');
JSAN.use('Widget.Menu');
out.push('cart');
