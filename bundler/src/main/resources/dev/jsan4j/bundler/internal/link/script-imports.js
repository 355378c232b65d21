// Answers the import() calls of classic scripts. A call is queued as [id, resolve, stack], since the
// script may run before any registry exists.
//
// Two bakes may serve one id. A global function cannot close over its bake, so the first frame of
// the stack says which file made the call. Where that matches no bake, the last to serve it answers.
function serveScripts(registry, key, isFolder) {
  var fileOf = (stack) => (/(\w+:\/\/\S*|[^\s(@]*):\d+:\d+/.exec(stack) || ["", ""])[1];
  var folderOf = (url) => String(url).replace(/[^/?#]*([?#].*)?$/, "");
  var waiting = globalThis[key] || (globalThis[key] = []);
  var servers = waiting[key] || (waiting[key] = Object.create(null));
  var ownFile = fileOf(new Error().stack);

  // While a script of the caller's folder is running, its registry may still load, so no other bake answers.
  function answer(call, runningTag) {
    var file = fileOf(call[2]);
    var known = servers[call[0]] || [];
    var server = known.find((each) => each.place == file)
      || known.find((each) => each.place == folderOf(file))
      || !(runningTag && runningTag.src && folderOf(runningTag.src) == folderOf(file)) && known[0];
    if (server) {
      call[1](server.load());
    } else {
      [].push.call(waiting, call);
    }
  }

  // A single bundle serves its ids at its end, so a call waits until the running script has finished.
  waiting.push = function (call) {
    [].push.call(waiting, call);
    Promise.resolve().then(function () {
      var at = waiting.indexOf(call);
      if (at >= 0) {
        answer(waiting.splice(at, 1)[0], typeof document == "object" && document.currentScript);
      }
    });
  };

  registry.serve = function (id, load) {
    var server = { place: isFolder ? folderOf(ownFile) : ownFile, load: load };
    servers[id] = [server].concat(servers[id] || []);
    waiting.splice(0).forEach((call) => call[0] == id ? answer(call) : [].push.call(waiting, call));
  };
}
