out.push('lib');
