// Trusted input: the test_driver of web-platform-tests, over commands that the browser carries out.

const replies = new Map();
let commands = 0;

function command(name, parameters) {
  return new Promise((resolve, reject) => {
    if (config.byHand) throw new Error(`${name} needs the browser that jsan test starts`);
    replies.set(++commands, (error) => (error ? reject(new Error(`${name}: ${error}`)) : resolve()));
    send({ type: "command", id: commands, name, parameters });
  });
}

jsanTest.reply = (id, error) => replies.get(id)(error);

/** The middle of the part of an element that is in view, within its own frame. */
function centreOf(element) {
  const view = element.ownerDocument.defaultView;
  const box = element.getClientRects()[0];
  if (!box) throw new Error(`${format(element)} is not displayed`);
  const middle = (from, to, limit) => Math.floor((Math.max(from, 0) + Math.min(to, limit)) / 2);
  return [middle(box.left, box.right, view.innerWidth), middle(box.top, box.bottom, view.innerHeight)];
}

/** Where a point of a frame lies in the page. */
function inPage([x, y], view) {
  for (let frame; (frame = view.frameElement); view = view.parent) {
    const box = frame.getBoundingClientRect();
    const style = view.parent.getComputedStyle(frame);
    x += box.left + frame.clientLeft + parseFloat(style.paddingLeft);
    y += box.top + frame.clientTop + parseFloat(style.paddingTop);
  }
  return [Math.round(x), Math.round(y)];
}

const pointOf = (element) => inPage(centreOf(element), element.ownerDocument.defaultView);

/** Scrolls to an element, and throws unless a pointer would hit it, in its frame and all above. */
function reach(element) {
  if (!element?.isConnected) throw new Error(`${format(element)} is not in the document`);
  element.scrollIntoView({ behavior: "instant", block: "nearest", inline: "nearest" });
  if (covering(element)) element.scrollIntoView({ behavior: "instant", block: "center", inline: "center" });
  const cover = covering(element);
  if (cover) throw new Error(`${format(element)} is covered by ${cover}`);
}

function covering(element) {
  const own = element.ownerDocument.defaultView;
  const [x, y] = pointOf(element);
  for (let target = element; target; target = target.ownerDocument.defaultView.frameElement) {
    const view = target.ownerDocument.defaultView;
    const [left, top] = inPage([0, 0], view);
    const hit = target.getRootNode().elementFromPoint(...(view === own ? centreOf(element) : [x - left, y - top]));
    if (!target.contains(hit)) return hit ? format(hit) : "the edge of the window";
  }
}

/**
 * Performs WebDriver's action sources. An element may move as the actions run, as in a drag, so the
 * sequence is cut before each tick that aims at one, and the element is measured then.
 */
async function perform(sources, view = window) {
  const aims = (action) => action?.origin?.nodeType == 1;
  const place = (action) => {
    if (!("x" in action) || action.origin == "pointer") return action;
    const [x, y] = aims(action) ? pointOf(action.origin) : inPage([0, 0], view);
    return { ...action, origin: "viewport", x: Math.round(x + action.x), y: Math.round(y + action.y) };
  };
  const ticks = Math.max(0, ...sources.map((source) => source.actions.length));
  for (let from = 0, to = 1; to <= ticks; to++) {
    if (to == ticks || sources.some((source) => aims(source.actions[to]))) {
      const part = (source) => ({ ...source, actions: source.actions.slice(from, to).map(place) });
      await command("actions", { actions: sources.map(part) });
      from = to;
    }
  }
}

const mouse = (actions) => perform([{ type: "pointer", id: "jsan-mouse", actions }]);
const keyboard = (actions) => perform([{ type: "key", id: "jsan-keyboard", actions }]);
const moveTo = (target) =>
  isArray(target)
    ? { type: "pointerMove", x: target[0], y: target[1] }
    : { type: "pointerMove", x: 0, y: 0, origin: target };
const PRESS = { type: "pointerDown", button: 0 };
const RELEASE = { type: "pointerUp", button: 0 };
const keyDown = (value) => ({ type: "keyDown", value });
const keyUp = (value) => ({ type: "keyUp", value });

/** Shift, Control, Alt and Meta stay down until U+E000 or the end of the text, as in WebDriver. */
function strokes(characters) {
  const actions = [];
  const held = [];
  for (const key of `${characters}\uE000`) {
    if (key == "\uE000") {
      actions.push(...held.splice(0).map(keyUp));
    } else if ("\uE008\uE009\uE00A\uE03D".includes(key)) {
      held.push(key);
      actions.push(keyDown(key));
    } else {
      const value = key == "\n" ? "\uE006" : key == "\t" ? "\uE004" : key;
      actions.push(keyDown(value), keyUp(value));
    }
  }
  return actions;
}

/** Typing into a field that had no focus appends to its text, as in WebDriver. */
function focus(element) {
  if (element.getRootNode().activeElement === element) return element.ownerDocument.defaultView.focus();
  element.focus();
  if (typeof element.selectionStart == "number") element.selectionStart = element.value.length;
}

const driver = {
  in_automation: true,
  async click(element) {
    reach(element);
    if (!config.byHand) return mouse([moveTo(element), PRESS, RELEASE]);
    debug("Click this element to go on:", element);
    await new Promise((resolve) => element.addEventListener("click", resolve, { once: true }));
  },
  async send_keys(element, characters) {
    focus(element);
    await keyboard(strokes(characters));
  },
  action_sequence: (sources, context) => perform(sources, context ?? window),
  set_permission: ({ descriptor, state }) => command("set_permission", { descriptor, state }),
  delete_all_cookies: () => command("delete_all_cookies", {}),
};

/** Builds action sources in ticks. A source that acts twice starts a new tick. */
class Actions {
  #sources = new Map();
  #current = {};
  #tick = 0;
  #duration;
  #context;

  constructor(defaultTickDuration = 16) {
    this.#duration = defaultTickDuration;
    this.ButtonType = { LEFT: 0, MIDDLE: 1, RIGHT: 2, BACK: 3, FORWARD: 4 };
  }

  #create(type, name, parameters, set) {
    this.#sources.set(`${type}-${name}`, { type, id: `${type}-${name}`, parameters, actions: [] });
    if (set) this.#current[type] = name;
    return this;
  }

  #add(type, name, action) {
    name ??= this.#current[type] ??= "default";
    if (!this.#sources.has(`${type}-${name}`)) this.#create(type, name);
    const { actions } = this.#sources.get(`${type}-${name}`);
    if (actions[this.#tick]) this.#tick++;
    actions[this.#tick] = action;
    return this;
  }

  #select(type, name) {
    this.#current[type] = name;
    return this;
  }

  addKeyboard(name, set = true) { return this.#create("key", name, undefined, set); }
  addPointer(name, pointerType = "mouse", set = true) { return this.#create("pointer", name, { pointerType }, set); }
  addWheel(name, set = true) { return this.#create("wheel", name, undefined, set); }
  setKeyboard(name) { return this.#select("key", name); }
  setPointer(name) { return this.#select("pointer", name); }
  setWheel(name) { return this.#select("wheel", name); }
  keyDown(key, { sourceName } = {}) { return this.#add("key", sourceName, keyDown(key)); }
  keyUp(key, { sourceName } = {}) { return this.#add("key", sourceName, keyUp(key)); }
  pointerDown({ sourceName, ...more } = {}) { return this.#add("pointer", sourceName, { ...PRESS, ...more }); }
  pointerUp({ sourceName, button = 0 } = {}) { return this.#add("pointer", sourceName, { ...RELEASE, button }); }

  pointerMove(x, y, { sourceName, ...more } = {}) {
    return this.#add("pointer", sourceName, { type: "pointerMove", x, y, ...more });
  }

  scroll(x, y, deltaX, deltaY, { sourceName, ...more } = {}) {
    return this.#add("wheel", sourceName, { type: "scroll", x, y, deltaX, deltaY, ...more });
  }

  pause(duration = 0, sourceType = "none", { sourceName } = {}) {
    return this.#add(sourceType, sourceName, { type: "pause", duration });
  }

  addTick(duration) {
    this.#tick++;
    return duration ? this.pause(duration) : this;
  }

  setContext(context) {
    this.#context = context;
    return this;
  }

  serialize() {
    const pause = { type: "pause", duration: this.#duration };
    return [...this.#sources.values()].map((source) => ({
      ...source,
      actions: Array.from({ length: this.#tick + 1 }, (_, tick) => source.actions[tick] ?? pause),
    }));
  }

  send() {
    return driver.action_sequence(this.serialize(), this.#context);
  }
}

const unsupported = (name) => () => Promise.reject(new Error(`jsan test has no test_driver.${name}`));

hide("test_driver", new Proxy({
  ...driver,
  Actions,
  set_permission: (descriptor, state) => driver.set_permission({ descriptor, state }),
  async bless(intent, action, context) {
    const { document } = context ?? window;
    const button = document.createElement("button");
    button.textContent = `Click to allow ${intent ?? "the test to go on"}`;
    button.style.cssText = "position: fixed; top: 0; left: 0; z-index: 2147483647";
    document.documentElement.append(button);
    await driver.click(button).finally(() => button.remove());
    return action?.();
  },
}, {
  get: (own, name) => (name in own || typeof name != "string" || name == "then" ? own[name] : unsupported(name)),
}));

// The testdriver.js of web-platform-tests replaces test_driver, and passes each call to this object.
whenSet(window, "test_driver_internal", (internal) => {
  for (const name of keys(internal)) {
    if (typeof internal[name] == "function") internal[name] = unsupported(name);
  }
  Object.assign(internal, driver);
});
