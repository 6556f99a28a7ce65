// Additions to pages that are complete without them: suggestions, late results and copying.

function suggest(input, list) {
  let composing = false;
  let timer, request;
  const options = () => [...list.children];
  const active = () => options().find((option) => option.ariaSelected === "true");

  input.role = "combobox";
  input.ariaAutoComplete = "list";
  input.setAttribute("aria-controls", list.id);

  function show(suggestions) {
    list.replaceChildren(...suggestions.map(option));
    list.hidden = !suggestions.length;
    input.ariaExpanded = String(!list.hidden);
    input.removeAttribute("aria-activedescendant");
  }

  function close() {
    clearTimeout(timer);
    request?.abort();
    show([]);
  }

  function option({ value, kind }, number) {
    const item = document.createElement("li");
    const note = document.createElement("span");
    Object.assign(item, { id: `suggestion-${number}`, role: "option", ariaSelected: "false" });
    Object.assign(note, { className: "count", textContent: list.dataset[kind] ?? "" });
    item.dataset.value = value;
    item.append(value, " ", note);
    return item;
  }

  function choose(item) {
    input.value = item.dataset.value;
    close();
    input.form.requestSubmit();
  }

  async function ask() {
    const query = new URLSearchParams({ q: input.value, limit: 8 });
    for (const id of new FormData(input.form).getAll("repository")) query.append("repository", id);
    request = new AbortController();
    try {
      const reply = await fetch(`${input.dataset.suggest}?${query}`, { signal: request.signal });
      show((await reply.json()).suggestions ?? []);
    } catch (error) {
      if (error.name !== "AbortError") show([]);
    }
  }

  function changed() {
    clearTimeout(timer);
    request?.abort();
    move(null);
    if (composing || !input.value.trim()) show([]);
    else timer = setTimeout(ask, 120);
  }

  function move(to) {
    for (const item of options()) item.ariaSelected = String(item === to);
    if (to) input.setAttribute("aria-activedescendant", to.id);
    else input.removeAttribute("aria-activedescendant");
  }

  input.addEventListener("compositionstart", () => { composing = true; close(); });
  input.addEventListener("compositionend", () => { composing = false; changed(); });
  input.addEventListener("input", changed);
  input.addEventListener("blur", close);
  input.addEventListener("keydown", (event) => {
    // These keys belong to the input method. Safari sends its last Enter after the composition
    // has ended, and only the key code tells.
    if (composing || event.isComposing || event.keyCode === 229 || list.hidden) return;
    if (event.key === "ArrowDown") move(active() ? active().nextElementSibling : options()[0]);
    else if (event.key === "ArrowUp") move(active() ? active().previousElementSibling : options().at(-1));
    else if (event.key === "Enter" && active()) choose(active());
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  });
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", (event) => {
    const item = event.target.closest("li");
    if (item) choose(item);
  });
  close();
  // The visitor may have typed before this script arrived.
  if (input === document.activeElement && input.value !== input.defaultValue) changed();
}

function follow(answer) {
  const source = new EventSource(answer.dataset.stream);
  source.addEventListener("results", (event) => {
    const { html, pending } = JSON.parse(event.data);
    if (!pending.length) source.close();
    // At first the stream knows no more than the page; at another worker, even less.
    if (pending.length >= Number(document.getElementById("pending")?.dataset.count)) return;
    const focused = answer.contains(document.activeElement) && document.activeElement.href;
    const open = [...answer.querySelectorAll("details[open]")].map((details) => details.id);
    answer.innerHTML = html; // rendered and escaped by the server, like the page
    for (const id of open) document.getElementById(id)?.setAttribute("open", "");
    centreTimeline();
    const links = [...answer.querySelectorAll("a:not([tabindex])")];
    links.find((link) => link.href === focused)?.focus({ preventScroll: true });
    document.getElementById("news").textContent = answer.querySelector("#count")?.textContent ?? "";
  });
  // It would ask every target again and again. The notice links to the whole answer.
  source.addEventListener("error", () => source.close());
}

// Where the timeline is wider than the screen, start at the chosen bar or the tallest.
function centreTimeline() {
  const frame = document.querySelector(".bars");
  const bar = frame?.querySelector("[aria-current]") ?? frame?.querySelector("rect[height^='100']");
  if (!bar) return;
  const middle = (element) => element.getBoundingClientRect().left + element.getBoundingClientRect().width / 2;
  frame.scrollLeft += middle(bar) - middle(frame);
}

function offerCopy(button) {
  const label = button.textContent;
  button.hidden = false;
  button.addEventListener("click", async () => {
    const source = document.getElementById(button.dataset.copy);
    getSelection().selectAllChildren(source);
    // The clipboard interface is missing on plain HTTP.
    const copied = await navigator.clipboard?.writeText(source.textContent).then(() => true, () => false);
    if (!copied && !document.execCommand("copy")) return;
    button.textContent = button.dataset.done;
    setTimeout(() => { button.textContent = label; }, 2000);
  });
}

function followIfPending() {
  if (document.getElementById("pending")) follow(document.getElementById("answer"));
}

const box = document.querySelector("[data-suggest]");
if (box) suggest(box, document.getElementById("suggestions"));
document.querySelectorAll("[data-copy]").forEach(offerCopy);
// This event comes again when the visitor returns to a page that the browser has kept.
addEventListener("pageshow", (event) => event.persisted && followIfPending());
followIfPending();
centreTimeline();
