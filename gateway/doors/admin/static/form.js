// A record's form, made from its slots (gateway/cataloguing/forms.py). A Part is one element.
"use strict";

const FILE = "fileId", TEXT = "#text", MARKUP = { "xml:lang": "language", scheme: "scheme" };

function tool(symbol, label, click) {
  return make("button", { type: "button", class: "tool", title: label, "aria-label": label, click }, symbol);
}

/** For an element that the record has and its form does not offer. */
function strangeSlot(name) {
  const shown = name === TEXT ? say("text") : name;
  return { name, shown, path: "", text: true, repeatable: true, choices: [], attributes: [], children: [] };
}

class Part {
  /** `item` is what was saved, if anything. `editor` attaches files and hears of changes. */
  constructor(editor, slot, item, parent, opened = false) {
    Object.assign(this, { editor, slot, parent, item: item ?? {}, kinds: new Map(), attributes: new Map() });
    this.depth = parent ? parent.depth + 1 : 0;
    const saved = this.item.children ?? [];
    const strangers = [...new Set(saved.map(({ name }) => name))].filter((name) => !slot.children.some((known) => known.name === name));
    this.slots = [...slot.children.filter((known) => !known.automatic), ...strangers.map(strangeSlot)];
    this.file = saved.find(({ name }) => name === FILE)?.text ?? "";
    // One attached file belongs to its text, and is no field of its own.
    this.takesFile = slot.text && slot.children.some(({ name }) => name === FILE) && saved.filter(({ name }) => name === FILE).length < 2;
    if (this.takesFile) this.slots = this.slots.filter(({ name }) => name !== FILE);
    this.isGroup = this.slots.length > 0 || !slot.text;
    this.element = this.isGroup ? this.group(saved, opened) : this.line(true);
  }

  tools() {
    const label = this.slot.shown, { parent, slot } = this;
    const hasMarkup = !this.isGroup && slot.attributes.some(({ name }) => name in MARKUP);
    this.up = tool("↑", say("up", { label }), () => parent.moveUp(this));
    this.out = tool("×", say("remove", { label }), () => parent.remove(this));
    return make("span", { class: "tools" },
      this.up,
      hasMarkup && tool("⋯", say("markup", { label }), () => this.element.querySelectorAll(".markup").forEach((field) => { field.hidden = !field.hidden; })),
      slot.repeatable && tool("+", say("another", { label }), () => parent.add(slot, null, true, this).focus()),
      this.out);
  }

  marks() {
    const { required, private: hidden } = this.slot;
    return [
      required && make("span", { class: "required" }, say("required")),
      hidden && !this.parent.slot.private && make("span", { class: "badge private" }, say("private")),
    ].filter(Boolean);
  }

  /** The element's own text: all of a plain field, or a line of a group. */
  line(isWhole) {
    const { slot } = this, id = newId(), text = this.item.text ?? "";
    if (slot.choices.length) this.input = this.select(id, slot.choices, text);
    else this.input = make(slot.prose || /[\n\r]/.test(text) || text.length > 80 ? "textarea" : "input", { id });
    this.input.value = text;
    this.input.dataset.path = slot.path;
    if (slot.required) this.input.setAttribute("aria-required", "true");
    const isTyped = this.input.tagName === "INPUT";
    const control = make("div", { class: "control" }, this.input,
      isTyped && slot.authority && completionOf(this.input, slot.authority, slot.shown, (entry) => this.parent.learn(entry, this)),
      isTyped && slot.dated && yearsOf(this.input),
      this.takesFile && this.attachment(),
      isWhole && this.attributeFields());
    const label = make("span", { class: "label" }, make("label", { for: id }, slot.shown), ...(isWhole ? this.marks() : []));
    return make("div", { class: "line" }, label, control, isWhole && this.tools());
  }

  select(id, choices, value, blank = "") {
    const known = choices.some((choice) => choice.value === value) || !value ? choices : [...choices, { value, shown: value }];
    return make("select", { id }, make("option", { value: "" }, blank), ...known.map((choice) => make("option", { value: choice.value }, choice.shown)));
  }

  attributeFields() {
    const given = this.item.attributes ?? {};
    const strangers = Object.keys(given).filter((name) => !this.slot.attributes.some((known) => known.name === name));
    const fields = [...this.slot.attributes, ...strangers.map((name) => ({ name, choices: [] }))].map((attribute) => {
      const { name, required } = attribute, value = given[name] ?? "", id = newId();
      const choices = attribute.choices.map((choice) => ({ value: choice, shown: choice }));
      const usual = attribute.default ? say("default", { value: attribute.default }) : "";
      const input = choices.length ? this.select(id, choices, value, usual) : make("input", { id, placeholder: usual });
      input.value = value;
      this.attributes.set(name, input);
      const isMarkup = name in MARKUP && !required && !choices.length;
      return make("div", { class: isMarkup ? "markup" : "", hidden: isMarkup && !value },
        make("label", { for: id }, isMarkup ? say(MARKUP[name]) : name), required && make("span", { class: "required" }, say("required")), input);
    });
    return fields.length > 0 && make("div", { class: "attributes" }, ...fields);
  }

  attachment() {
    const holder = make("div", { class: "attachment" });
    const chooser = make("input", { type: "file", hidden: true, change: async () => {
      const answer = await this.editor.attach(chooser.files[0], holder);
      chooser.value = "";
      if (!answer) return;
      this.file = answer.reference.replace("file:", "");
      if (answer.kind === "picture" && !this.slot.private) this.editor.addPicture(answer.reference);
      show();
    } });
    const show = () => {
      const address = this.editor.addressOf(this.file);
      holder.replaceChildren(chooser, ...(this.file
        ? [address ? make("a", { href: address, target: "_blank", rel: "noreferrer" }, say("attached")) : this.file,
          tool("×", say("remove", { label: say("attached") }), () => { this.file = ""; this.editor.changed(); show(); })]
        : [make("button", { type: "button", class: "link", click: () => chooser.click() }, say("attach"))]));
    };
    show();
    return holder;
  }

  group(saved, opened) {
    const { slot, parent } = this;
    this.chips = make("div", { class: "chips" });
    this.own = make("div");
    const head = parent && make("legend", {}, make("span", {}, slot.shown, this.number = make("span"), ...this.marks()), this.tools());
    const element = make(parent ? "fieldset" : "div", { class: parent ? `group${this.depth === 1 ? " top" : ""}` : "", "data-path": slot.path },
      head, this.attributeFields(), this.own);
    // What the user has just asked for opens with its plain fields, if there are few.
    const plain = this.slots.filter((inner) => inner.children.every(({ name }) => name === FILE));
    const opensAll = (opened || this.editor.opensAll) && plain.length === this.slots.length && plain.length <= 6 && !this.slots.some((inner) => inner.usual);
    for (const inner of this.slots) {
      const kind = { parts: [], holder: make("div"), chip: null };
      kind.chip = make("button", { type: "button", class: "chip", "aria-label": say("add", { label: inner.shown }), click: () => this.add(inner, null, true).focus() }, `+ ${inner.shown}`);
      this.kinds.set(inner.name, kind);
      element.append(kind.holder);
      this.chips.append(kind.chip);
      const items = saved.filter(({ name }) => name === inner.name);
      const isFlag = !inner.text && !inner.children.length;
      const isOffered = !isFlag && (!parent ? this.editor.opensAll || inner.usual || !inner.children.length || this.editor.inPaths : !saved.length && !this.item.text && (inner.usual || opensAll));
      items.forEach((item) => this.add(inner, item));
      if (!items.length && (inner.required || isOffered)) this.add(inner, null);
    }
    const showText = () => { this.own.append(this.line(false)); textChip.remove(); return this.input; };
    const textChip = make("button", { type: "button", class: "chip", click: () => showText().focus() }, `+ ${say("text")}`);
    const isEmpty = ![...this.kinds.values()].some(({ parts }) => parts.length);
    if (slot.text) this.chips.append(textChip);
    if (this.item.text || (this.takesFile && this.file) || (slot.text && isEmpty && slot.plain)) showText();
    element.append(this.chips);
    return element;
  }

  add(slot, item, opened = false, after = null) {
    const kind = this.kinds.get(slot.name), part = new Part(this.editor, slot, item, this, opened);
    const at = after ? kind.parts.indexOf(after) + 1 : kind.parts.length;
    kind.holder.insertBefore(part.element, kind.parts[at]?.element ?? null);
    kind.parts.splice(at, 0, part);
    this.arrange(kind, slot);
    return part;
  }

  remove(part) {
    const kind = this.kinds.get(part.slot.name);
    kind.parts.splice(kind.parts.indexOf(part), 1);
    part.element.remove();
    if (part.slot.required && !kind.parts.length) this.add(part.slot, null);
    this.arrange(kind, part.slot);
    (kind.parts.at(-1) ?? kind.chip).focus();
    this.editor.changed();
  }

  moveUp(part) {
    const kind = this.kinds.get(part.slot.name), at = kind.parts.indexOf(part);
    kind.holder.insertBefore(part.element, kind.parts[at - 1].element);
    kind.parts.splice(at - 1, 2, part, kind.parts[at - 1]);
    this.arrange(kind, part.slot);
    part.focus();
    this.editor.changed();
  }

  arrange(kind, slot) {
    kind.chip.hidden = kind.parts.length > 0;
    kind.parts.forEach((part, at) => {
      part.up.hidden = at === 0;
      part.out.hidden = kind.parts.length === 1 && slot.required;
      if (part.number) part.number.textContent = kind.parts.length > 1 ? ` ${at + 1}` : "";
    });
  }

  /** A person taken from the authorities brings their dynasty along, where that is still empty. */
  learn(entry, from) {
    const slot = this.slots.find(({ path }) => path.endsWith(".dynasty"));
    if (!slot || !entry.dynasty || !from.slot.path.endsWith(".personalName")) return;
    const { input } = this.kinds.get(slot.name).parts[0] ?? this.add(slot, null);
    if (input && !input.value) {
      input.value = entry.dynasty;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }

  focus() {
    const visible = (element) => element.offsetParent !== null;
    const found = (selector) => [...this.element.querySelectorAll(selector)].find(visible);
    (found("input, select, textarea") ?? found(".chip") ?? found("button"))?.focus();
  }

  /** The item to send. `sent` then holds the part of each of its children, for finding faults. */
  read() {
    const waiting = new Map([...this.kinds].map(([name, { parts }]) => [name, [...parts]]));
    const saved = (this.item.children ?? []).map(({ name }) => name);
    // Names keep the order that they were saved in; further ones follow their last namesake.
    this.sent = saved.flatMap((name, at) => waiting.get(name)?.splice(0, saved.includes(name, at + 1) ? 1 : Infinity) ?? []);
    this.sent.push(...[...waiting.values()].flat());
    const attributes = Object.fromEntries([...this.attributes].map(([name, input]) => [name, input.value]));
    const children = this.sent.map((part) => part.read());
    if (this.takesFile && this.file) children.push({ name: FILE, text: this.file });
    return { name: this.slot.name, text: this.input?.value ?? "", attributes, children };
  }

  /** The control that a finding is about, opened if it was not on the form. */
  locate({ place, name, path }) {
    let part = (place ?? []).reduce((outer, at) => outer.sent?.[at] ?? outer, this);
    const open = (slot) => (slot ? part.kinds.get(slot.name).parts[0] ?? part.add(slot, null, true) : part);
    for (const step of name?.split("/") ?? []) {
      if (step.startsWith("@")) return part.attributes.get(step.slice(1));
      part = open(part.slots.find((slot) => slot.name === step));
    }
    const toward = (slot) => slot.path && `${path}.`.startsWith(`${slot.path}.`);
    while (!place && !name && part.slots.some(toward)) part = open(part.slots.find(toward));
    return part === this ? null : part.input ?? part.element.querySelector(".control > :is(input, select, textarea), .chip");
  }
}
