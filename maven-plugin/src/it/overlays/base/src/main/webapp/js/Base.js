JSAN.use('Theme');
out.push('base');
