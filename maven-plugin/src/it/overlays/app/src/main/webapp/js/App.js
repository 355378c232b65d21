JSAN.use('Base');
out.push('app');
