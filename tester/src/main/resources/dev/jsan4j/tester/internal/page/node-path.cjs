// As much of Node's path module as tape uses.
exports.sep = "/";
