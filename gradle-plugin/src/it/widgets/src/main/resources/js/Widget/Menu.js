out.push('menu');
