// A worker, which counts a purchase's loyalty points off the page's thread.
onmessage = ({ data: cents }) => postMessage(Math.floor(cents / 100));
