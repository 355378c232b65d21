// Lets a folder's registry fetch stylesheets too, so that import() resolves only once the styles of
// its module apply. `styles` has the name and integrity of each, by its id.
function fetchStyles(registry, styles) {
  var fetchScript = registry.fetch;
  registry.fetch = function (id, tag) {
    if (!Object.prototype.hasOwnProperty.call(styles, id)) {
      return fetchScript(id, tag);
    }
    if (typeof document != "object") {
      return;
    }
    var url = new URL(styles[id][0], tag && tag.src || document.baseURI).href;
    return registry.fetches[id] || (registry.fetches[id] = new Promise(function (resolve, reject) {
      // Another entry's tags may have linked the file. A second link would move it in the cascade.
      if ([].some.call(document.styleSheets, (sheet) => sheet.href == url)) {
        return resolve();
      }
      var link = document.createElement("link");
      link.rel = "stylesheet";
      link.href = url;
      if (tag) {
        link.nonce = tag.nonce;
        link.crossOrigin = tag.crossOrigin;
        link.integrity = tag.integrity && styles[id][1];
      }
      link.onload = resolve;
      link.onerror = function () {
        delete registry.fetches[id];
        link.remove();
        reject(new TypeError("Failed to fetch the stylesheet of a dynamically imported module: " + url));
      };
      document.head.appendChild(link);
    }));
  };
}
