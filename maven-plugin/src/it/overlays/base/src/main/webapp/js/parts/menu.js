JSAN.use('Lib');
out.push(SITE);
