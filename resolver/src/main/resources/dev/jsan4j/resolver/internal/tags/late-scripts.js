// Runs a classic script unless the page has a tag for it, and settles once it has run.
function run(specifier) {
  const url = import.meta.resolve(specifier);
  const key = Symbol.for("jsan4j.loaded");
  const present = [...document.scripts].find((tag) => tag.src === url);
  if (present) {
    return present[key];
  }
  const tag = document.createElement("script");
  tag.src = url;
  tag.nonce = document.querySelector("script[type=importmap][nonce]")?.nonce ?? "";
  return (tag[key] = new Promise((resolve, reject) => {
    tag.onload = resolve;
    tag.onerror = () => {
      tag.remove();
      reject(new TypeError(`Failed to fetch dynamically imported script: ${url}`));
    };
    document.head.append(tag);
  }));
}

// import() treats a module that exports `then` as a promise, and so gives what `load` returns.
export function then(resolve, reject) {
  load().then(resolve, reject);
}
