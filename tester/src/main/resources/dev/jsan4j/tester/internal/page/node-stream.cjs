// The base class of Node's streams, on which tape builds its own.
const EventEmitter = require("./node-events.cjs");

function Stream() {}

Stream.prototype = Object.create(EventEmitter.prototype);
Stream.prototype.pipe = function (destination) {
  this.on("data", (data) => destination.write(data));
  this.on("end", () => destination.end());
  return destination;
};

module.exports = Stream.Stream = Stream;
