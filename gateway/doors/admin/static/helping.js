// Help while typing: completion from the authorities, and the years that a date is read as.
"use strict";

let lastId = 0;
const newId = () => `field-${++lastId}`;

/** Ask the API a moment after each change, and drop an answer that a later one has overtaken. */
function whileTyping(input, pathOf, show) {
  let timer, latest = 0;
  const look = async () => {
    const turn = ++latest, text = input.value.trim();
    const answer = text ? await ask("GET", pathOf(encodeURIComponent(text.slice(0, 200)))).catch(() => null) : null;
    if (turn === latest) show(answer);
  };
  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(look, 120);
  });
  return look;
}

function yearsOf(input) {
  const output = make("output", { class: "years", id: newId(), for: input.id });
  input.setAttribute("aria-describedby", output.id);
  const look = whileTyping(input, (text) => `/years?q=${text}`, (answer) => {
    output.textContent = !answer ? "" : answer.years ? say("years", { years: answer.text }) : say("unread");
    output.classList.toggle("unread", Boolean(answer && !answer.years));
  });
  if (input.value) look();
  return output;
}

/** Make an input a combobox. `chosen` hears of the entry that the user takes. */
function completionOf(input, kind, label, chosen) {
  const list = make("ul", { class: "completions", role: "listbox", id: newId(), hidden: true, "aria-label": say("completions", { label }) });
  let entries = [], active = -1, taken = null;
  const open = (found) => {
    [entries, active] = [found, -1];
    list.replaceChildren(...found.map((entry) => make("li",
      { role: "option", id: newId(), mousedown: (event) => { event.preventDefault(); take(entry); } },
      entry.value, " ", make("small", {}, [entry.matched, entry.dynasty, entry.dates.replace("/", "–")].filter(Boolean).join(" · ")))));
    list.hidden = !found.length;
    input.setAttribute("aria-expanded", String(found.length > 0));
    input.removeAttribute("aria-activedescendant");
  };
  const take = (entry) => {
    input.value = taken = entry.value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    open([]);
    chosen(entry);
  };
  for (const [name, value] of Object.entries({ role: "combobox", "aria-autocomplete": "list", "aria-expanded": "false", "aria-controls": list.id })) {
    input.setAttribute(name, value);
  }
  whileTyping(input, (text) => `/complete?kind=${kind}&q=${text}`, (answer) => {
    open(answer && document.activeElement === input && input.value !== taken ? answer.completions : []);
  });
  input.addEventListener("blur", () => open([]));
  input.addEventListener("keydown", (event) => {
    if (event.isComposing || list.hidden) return; // an input method uses these keys too
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) {
      active = (Math.max(active, move < 0 ? 0 : -1) + move + entries.length) % entries.length;
      [...list.children].forEach((option, at) => option.setAttribute("aria-selected", String(at === active)));
      input.setAttribute("aria-activedescendant", list.children[active].id);
    } else if (event.key === "Enter" && active >= 0) take(entries[active]);
    else if (event.key === "Escape") open([]);
    else return;
    event.preventDefault();
  });
  return list;
}
