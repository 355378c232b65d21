out.push('page');
