// Turns a test's values into text, and compares them.

const LONGEST_VALUE = 2000;
const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

function text(value) {
  try {
    return String(value);
  } catch {
    return `[object ${tagOf(value)}]`;
  }
}

const stackOf = (error) => (typeof error?.stack == "string" ? error.stack : undefined);
const here = () => new Error().stack;

function format(value) {
  try {
    const whole = inspect(value, []);
    return whole.length > LONGEST_VALUE ? `${whole.slice(0, LONGEST_VALUE)}...` : whole;
  } catch {
    return text(value);
  }
}

function inspect(value, parents) {
  if (typeof value == "string") return stringify(value);
  if (typeof value == "bigint") return `${value}n`;
  if (typeof value == "function") return `[function ${value.name}]`;
  if (Object.is(value, -0)) return "-0";
  if (value === null || typeof value != "object") return text(value);
  if (parents.includes(value)) return "[circular]";
  const tag = tagOf(value);
  if (value instanceof Element) return value.cloneNode().outerHTML;
  if (tag == "Date") return isNaN(value) ? "Invalid Date" : value.toISOString();
  if (tag == "RegExp" || tag == "Error" || tag == "Window" || parents.length > 5) return text(value);
  const inner = (item) => inspect(item, [...parents, value]);
  const list = (items, show) => Array.from(items).slice(0, 100).map(show).join(", ");
  if (isArray(value)) return `[${list(value, inner)}]`;
  if (tag == "Map" || tag == "Set") return `${tag} {${list(value, inner)}}`;
  return `{${list(keys(value), (key) => `${key}: ${inner(value[key])}`)}}`;
}

const values = (expected, actual) => ({ expected: format(expected), actual: format(actual) });

/** Compares structures, whose leaves are compared by `same`. */
function deepEqual(a, b, same, open = []) {
  if (a === null || b === null || typeof a != "object" || typeof b != "object") return same(a, b);
  if (a === b || open.some((pair) => pair[0] === a && pair[1] === b)) return true;
  const tag = tagOf(a);
  const inner = (x, y) => deepEqual(x, y, same, [...open, [a, b]]);
  if (tag != tagOf(b) || a instanceof Node) return false;
  if (/^(Date|Number|Boolean)$/.test(tag)) return Object.is(+a, +b);
  if (/^(RegExp|Error|String|URL|URLSearchParams)$/.test(tag)) return text(a) == text(b);
  if (tag == "ArrayBuffer") return inner(new Uint8Array(a), new Uint8Array(b));
  if (tag == "Map" || tag == "Set") {
    const others = [...b];
    return a.size == b.size && [...a].every((item) => {
      const at = others.findIndex((other) => inner(item, other));
      return at >= 0 && others.splice(at, 1);
    });
  }
  const names = keys(a);
  return (!isArray(a) || a.length == b.length)
    && names.length == keys(b).length
    && names.every((name) => Object.hasOwn(b, name) && inner(a[name], b[name]));
}
