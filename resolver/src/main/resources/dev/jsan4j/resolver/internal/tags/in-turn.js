// Loads a classic script or a stylesheet unless the page has a tag for it, and settles once it has.
function add(specifier, name, attribute, properties) {
  const url = import.meta.resolve(specifier);
  const key = Symbol.for("jsan4j.loaded");
  const present = [...document.querySelectorAll("script, link[rel=stylesheet]")].find((tag) => tag[attribute] === url);
  if (present) {
    return present[key];
  }
  const tag = Object.assign(document.createElement(name), properties);
  tag[attribute] = url;
  tag.nonce = document.querySelector("script[type=importmap][nonce]")?.nonce ?? "";
  return (tag[key] = new Promise((resolve, reject) => {
    tag.onload = resolve;
    tag.onerror = () => {
      tag.remove();
      reject(new TypeError(`Failed to fetch dynamically imported file: ${url}`));
    };
    document.head.append(tag);
  }));
}

const run = (specifier) => add(specifier, "script", "src", {});
const link = (specifier) => add(specifier, "link", "href", { rel: "stylesheet" });

// import() treats a module that exports `then` as a promise, and so gives what `load` returns.
export function then(resolve, reject) {
  load().then(resolve, reject);
}
