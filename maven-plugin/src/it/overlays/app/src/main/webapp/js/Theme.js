out.push('dark');
