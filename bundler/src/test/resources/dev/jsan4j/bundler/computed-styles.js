// Describes what the browser makes of a stylesheet, in lines that two spellings of it share.

// A copy has a hash in its name, and lies in another folder.
const plain = (value) => value.replace(/url\("(?!data:)[^"]*?([^"/]+?)(?:-[0-9a-f]{8})?(\.\w+[^"/]*)"\)/g, "url($1$2)");
const squeezed = (text) => text
  .replace(/\\([0-9a-f]{1,4}) ?/g, (escape, hex) => String.fromCharCode(parseInt(hex, 16)))
  .replaceAll("\0", "\ufffd")
  .replace(/\/\*[^]*?(\*\/|$)|\s/g, "");

function labelOf(rule) {
  if (rule.constructor.name == "CSSSupportsRule") {
    return "supports " + CSS.supports(rule.conditionText);
  }
  return rule.selectorText ?? rule.keyText ?? squeezed(rule.cssText.split("{")[0]);
}

// The blocks of declarations, in order, each with the rules around it.
function blocksOf(rules, context, blocks) {
  for (const rule of rules) {
    const type = rule.constructor.name;
    if (type == "CSSImportRule") {
      blocksOf(rule.styleSheet.cssRules, context, blocks);
      continue;
    }
    const label = type == "CSSNestedDeclarations" ? context : context + " / " + labelOf(rule);
    if (type == "CSSFontFaceRule" || (!rule.style && !rule.cssRules) || type == "CSSLayerBlockRule") {
      blocks.push({ label: label + (rule.cssRules ? "" : plain(rule.cssText)), css: "" });
    } else if (rule.style?.length && blocks.at(-1)?.label == label) {
      // Removing an empty rule makes neighbours of the declarations on both sides of it.
      blocks.at(-1).css += rule.style.cssText;
    } else if (rule.style?.length) {
      blocks.push({ label, selector: rule.selectorText ?? rule.parentRule?.selectorText, css: rule.style.cssText });
    }
    blocksOf(rule.cssRules ?? [], label, blocks);
  }
  return blocks;
}

// Elements that match a selector's tags and classes. Their style comes from the whole cascade.
function build(selector, parent) {
  for (const compound of selector.replace(/\([^]*\)|\[.*?\]/g, "").split(",")[0].split(/[\s>+~]+/)) {
    parent = parent.appendChild(parent.ownerDocument.createElement(compound.match(/^[a-z]\w*/)?.[0] ?? "div"));
    parent.className = (compound.match(/(?<=\.)[\w-]+/g) ?? []).join(" ");
  }
  return parent;
}

// For each block: the values that it computes to alone, and on elements that its selector describes.
function describe(sheet, hidden) {
  return blocksOf(sheet.cssRules, "", []).map(({ label, selector, css }) => {
    const probe = hidden.appendChild(hidden.ownerDocument.createElement("div"));
    probe.style.cssText = css;
    const alone = getComputedStyle(probe);
    const matched = selector ? getComputedStyle(build(selector, hidden), selector.match(/::(before|after)/)?.[0]) : null;
    const values = [...probe.style].sort().map((name) => {
      const value = alone.getPropertyValue(name) + " | " + matched?.getPropertyValue(name);
      return name + probe.style.getPropertyPriority(name) + ": " + (name.startsWith("--") ? squeezed(value) : plain(value));
    });
    hidden.replaceChildren();
    return label + " { " + values.join("; ") + " }";
  });
}

// Nothing below a hidden element animates, so its values do not depend on the time.
async function describeWith(tag, properties) {
  const hidden = document.body.appendChild(document.createElement("div"));
  hidden.style.setProperty("display", "none", "important");
  const owner = Object.assign(document.createElement(tag), properties);
  const loaded = tag == "link" && new Promise((resolve, reject) => Object.assign(owner, { onload: resolve, onerror: reject }));
  document.head.append(owner);
  await loaded;
  const lines = describe(owner.sheet, hidden);
  owner.remove();
  hidden.remove();
  return lines;
}

const linked = (href) => describeWith("link", { rel: "stylesheet", href });
const inline = (textContent) => describeWith("style", { textContent });

// The first line that differs, from both sides; empty if there is none.
function difference(before, after) {
  const at = [...before, null].findIndex((line, i) => line != after[i]);
  return at < 0 ? "" : before[at] + "\nbecomes\n" + after[at];
}
