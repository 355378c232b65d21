// Gives the scripts of one output folder one registry, apart from that of any other folder on the
// page. Ids are made of file names, so only the URL tells two folders with the same names apart.
//
// `layout` changes with the ids and keys of a bake. Without it, a fragment that arrives after a
// deployment would look for its imports in the groups of the older bake.
// `files` has the name and integrity of each file that import() may fetch, by the id of a group in it.
function openFolder(key, layout, files) {
  var hasDocument = typeof document == "object";
  var currentTag = () => hasDocument && document.currentScript || { __proto__: null };
  var folderOf = (tag) => String(tag.src || "").replace(/[^/?#]*([?#].*)?$/, "");

  // A script whose folder is unknown, as in a worker or when jQuery evaluates a fragment's scripts,
  // belongs to the registry that was opened last. The list has that one first.
  function find() {
    var tag = currentTag();
    var folder = folderOf(tag);
    return tag[key] || folder && page.opened.find((each) => each.folder == folder) || page.opened[0];
  }

  function putFirst() {
    page.opened = [registry].concat(page.opened.filter((each) => each != registry));
  }

  // Loads a file from the folder of the entry's tag, with that tag's nonce, CORS mode and use of integrity.
  function fetch(id, tag) {
    var name = files[id][0];
    if (!hasDocument) {
      putFirst();
      return importScripts(name);
    }
    return registry.fetches[id] || (registry.fetches[id] = new Promise(function (resolve, reject) {
      var script = document.createElement("script");
      script[key] = registry;
      script.src = new URL(name, tag && tag.src || document.baseURI);
      if (tag) {
        script.nonce = tag.nonce;
        script.crossOrigin = tag.crossOrigin;
        script.integrity = tag.integrity && files[id][1];
      }
      script.onload = resolve;
      script.onerror = function () {
        delete registry.fetches[id];
        reject(new TypeError("Failed to fetch dynamically imported module: " + script.src));
      };
      document.head.appendChild(script);
    }));
  }

  var page = globalThis[key] || (globalThis[key] = { opened: [], find: find });
  var folder = folderOf(currentTag());
  // A page may get a folder's tags twice. A worker has no URLs to go by, and imports each file once.
  var registry = hasDocument && page.opened.find(
    (each) => each.layout == layout && (each.folder == folder || !each.folder || !folder))
    || Object.assign(newRegistry(), { layout: layout, folder: folder, fetches: Object.create(null) });
  registry.folder = registry.folder || folder;
  registry.fetch = fetch;
  putFirst();
  return registry;
}
