out.push('plain');
