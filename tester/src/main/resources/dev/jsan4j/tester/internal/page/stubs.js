// Canned replies. The page's own server keeps them, and answers the requests.

const foreignUrls = new Set();
const { open: openRequest, send: sendRequest } = XMLHttpRequest.prototype;

/** It is synchronous, so that a stub is in place for a request on the next line. */
function callServer(method, path, body) {
  const request = new XMLHttpRequest();
  openRequest.call(request, method, `${location.origin}/.jsan/${path}`, false);
  sendRequest.call(request, body);
  if (request.status != 200) throw new Error(request.responseText);
  return parse(request.responseText);
}

/** Where a request goes in place of a stubbed URL of another origin, which no server here has. */
function rerouted(url) {
  const { origin, pathname, search } = URL.parse(url, document.baseURI) ?? {};
  return foreignUrls.has(origin + pathname + search) || foreignUrls.has(origin + pathname)
    ? `${location.origin}/.jsan/elsewhere?${encodeURIComponent(origin + pathname + search)}`
    : undefined;
}

function rerouteRequests() {
  const { fetch } = window;
  const { open } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (method, url, ...rest) {
    return open.call(this, method, rerouted(url) ?? url, ...rest);
  };
  window.fetch = async (resource, options) => {
    const url = rerouted(resource?.url ?? resource);
    if (!url) return fetch(resource, options);
    const request = new Request(resource, options);
    const { method, headers, signal } = request;
    const body = /^(GET|HEAD)$/.test(method) ? undefined : await request.blob();
    return fetch(url, { method, headers, signal, body });
  };
}

jsanTest.stub = (url, { method, status = 200, headers = {}, body = "" } = {}) => {
  const { origin, pathname, search } = new URL(url, document.baseURI);
  if (origin != location.origin) {
    if (!foreignUrls.size) rerouteRequests();
    foreignUrls.add(origin + pathname + search);
  }
  const json = typeof body != "string";
  const id = callServer("POST", "stubs", encode({
    url: origin + pathname + search,
    method,
    status,
    headers: { "content-type": json ? "application/json" : "text/plain; charset=utf-8", ...headers },
    body: json ? stringify(body) : body,
  }));
  return { requests: () => callServer("GET", `stubs/${id}`) };
};
