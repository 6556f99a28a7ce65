// <tongcha-search>: Tongcha's search in any page. The server fills in the settings.
((settings) => {
  "use strict";
  if (customElements.get("tongcha-search")) return;

  const source = document.currentScript?.src;
  const base = source ? new URL(".", source).href.replace(/\/$/, "") : settings.base;
  // A constructed sheet is allowed by a portal's Content-Security-Policy; a <style> may not be.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(settings.style);
  let names;

  function repositoryNames() {
    return (names ??= fetch(`${base}/api/v1/repositories`, { credentials: "omit" })
      .then((reply) => reply.json())
      .then((body) => new Map(body.repositories.map(({ id, name }) => [id, name])))
      .catch(() => { names = undefined; return new Map(); }));
  }

  // Children that are strings become text, so nothing from a record is ever parsed as HTML.
  function make(tag, attributes, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children.filter(Boolean));
    return element;
  }

  function languageOf(tag) {
    if (/^en\b/i.test(tag)) return "en";
    if (!/^(zh|yue|cmn)\b/i.test(tag)) return null;
    if (/[-_](hant)\b/i.test(tag)) return "zh-Hant";
    if (/[-_](hans|cn|sg|my)\b/i.test(tag)) return "zh-Hans";
    return /[-_]/.test(tag) || settings.language === "en" ? "zh-Hant" : settings.language;
  }

  // The API counts code points, where JavaScript's strings count UTF-16 units.
  function marked(hit, element, text) {
    const index = (hit.dc[element] ?? []).indexOf(text);
    const characters = [...text];
    const parts = [];
    let at = 0;
    for (const found of hit.highlights) {
      if (found.element !== element || found.index !== index || found.start < at) continue;
      parts.push(characters.slice(at, found.start).join(""));
      parts.push(make("mark", {}, characters.slice(found.start, (at = found.end)).join("")));
    }
    return [...parts, characters.slice(at).join("")];
  }

  // EventSource would hide an error's message, and would search again when the stream ends.
  async function* answers(url, signal) {
    const reply = await fetch(url, { signal, credentials: "omit" });
    if (!reply.ok) throw new Error((await reply.json().catch(() => ({}))).detail ?? reply.status);
    const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
    for (let text = ""; ; ) {
      const { done, value } = await reader.read();
      if (done) throw new Error("the answer broke off");
      const lines = (text + value).split("\n");
      text = lines.pop();
      for (const line of lines.filter((line) => line.startsWith("data:"))) {
        const body = JSON.parse(line.slice(5));
        yield body;
        if (!body.pending.length) return;
      }
    }
  }

  class TongchaSearch extends HTMLElement {
    static observedAttributes = [
      "repositories", "filters", "from", "to", "sort", "page-size", "query", "lang", "placeholder", "target",
    ];

    #input = make("input", { type: "search", part: "input", autocomplete: "off" });
    #button = make("button", { part: "button" });
    #form = make("form", { role: "search" }, this.#input, this.#button);
    #status = make("div", { class: "status", role: "status", part: "status", tabindex: -1 });
    #list = make("ol", { part: "results" });
    #footer = make("footer", { hidden: "" });
    #root = make("div", { class: "root", part: "root" }, this.#form, this.#status, this.#list, this.#footer);
    #query = null;
    #request = null;
    #due = false;

    constructor() {
      super();
      const shadow = this.attachShadow({ mode: "open" });
      shadow.adoptedStyleSheets = [sheet];
      shadow.append(this.#root);
      this.#form.addEventListener("submit", (event) => {
        event.preventDefault();
        this.search(this.#input.value);
      });
    }

    connectedCallback() {
      this.#refresh();
    }

    disconnectedCallback() {
      this.#request?.abort();
    }

    attributeChangedCallback(name, before, value) {
      if (name === "query" && value !== null) this.#query = this.#input.value = value;
      if (before !== value) this.#refresh();
    }

    // Several attributes that are set together make one search.
    #refresh() {
      if (this.#due) return;
      this.#due = true;
      queueMicrotask(() => {
        const searched = !this.#due;
        this.#due = false;
        this.#root.lang = this.#language;
        this.#input.ariaLabel = this.#say("widget.label");
        this.#input.placeholder = this.getAttribute("placeholder") ?? this.#say("widget.label");
        this.#button.textContent = this.#say("widget.go");
        if (this.isConnected && this.#query !== null && !searched) this.#run(this.#query, 0);
      });
    }

    search(query = this.#input.value) {
      this.#due = false;
      this.#input.value = query;
      return this.#run(this.#input.value, 0);
    }

    get #language() {
      const tags = [this.closest("[lang]")?.getAttribute("lang") ?? "", ...navigator.languages];
      return tags.map(languageOf).find(Boolean) ?? settings.language;
    }

    get #size() {
      return Math.min(Math.max(parseInt(this.getAttribute("page-size"), 10) || 10, 1), 100);
    }

    #say(key, values = {}) {
      const forms = settings.messages[this.#language][key];
      return (values.count === 1 ? forms.at(-1) : forms[0]).replace(/\{(\w+)(:,)?\}/g, (_, name, grouped) =>
        grouped ? values[name].toLocaleString("en") : values[name]);
    }

    #tell(name, detail, cancelable = false) {
      const options = { detail, cancelable, bubbles: true, composed: true };
      return this.dispatchEvent(new CustomEvent(`tongcha-${name}`, options));
    }

    #parameters(query) {
      const parameters = new URLSearchParams({ q: query });
      const written = (this.getAttribute("filters") ?? "").trim();
      const filters = written.startsWith("[") ? JSON.parse(written) : written.split(/[;\uff1b\n]/);
      const ids = (this.getAttribute("repositories") ?? "").split(/[\s,\uff0c]+/);
      for (const id of ids.filter(Boolean)) parameters.append("repository", id);
      for (const filter of filters) if (filter.trim()) parameters.append("filter", filter.trim());
      for (const name of ["from", "to", "sort"]) {
        if (this.getAttribute(name)) parameters.set(name, this.getAttribute(name));
      }
      return parameters;
    }

    async #run(query, offset) {
      if (!this.#tell("search", { query, offset }, true)) return;
      this.#request?.abort();
      const { signal } = (this.#request = new AbortController());
      this.#query = query;
      this.#status.replaceChildren(this.#say("widget.searching"));
      this.#list.ariaBusy = "true";
      try {
        const parameters = this.#parameters(query);
        const naming = repositoryNames();
        const url = `${base}/api/v1/search/stream?${parameters}&offset=${offset}&limit=${this.#size}`;
        for await (const body of answers(url, signal)) {
          const known = await naming;
          if (signal.aborted) return;
          this.#show(body, (id) => known.get(id) ?? id, parameters, offset);
          this.#tell("results", { query, offset, ...body });
        }
      } catch (error) {
        if (signal.aborted) return;
        this.#status.replaceChildren(`${this.#say("widget.failed")} (${error.message})`);
        // What this search has already shown stays; an earlier one's results go.
        if (this.#list.ariaBusy === "true") {
          this.#list.replaceChildren();
          this.#footer.hidden = true;
        }
        this.#list.ariaBusy = "false";
        this.#tell("error", { query, message: error.message });
      }
    }

    #show(body, nameOf, parameters, offset) {
      const about = (key, items) =>
        items.length && this.#say(key, { names: items.join(this.#say("widget.and")) });
      const lines = [
        body.total ? this.#say("results.count", { count: body.total }) : !body.pending.length && this.#say("widget.nothing"),
        about("results.pending", body.pending.map(nameOf)),
        about("widget.missing", body.repositories.filter((r) => r.status !== "ok" && !r.partial).map((r) => nameOf(r.id))),
        about("widget.partial", body.repositories.filter((r) => r.partial).map((r) => nameOf(r.id))),
        ...body.repositories.filter((r) => r.sample).map((r) =>
          this.#say("widget.sample", { names: nameOf(r.id), count: r.sample.records })),
        about("widget.names", body.expansions.flatMap((expansion) => expansion.searched)),
      ];
      const focused = this.shadowRoot.activeElement?.dataset.key;
      this.#status.replaceChildren(...lines.filter(Boolean).map((line) => make("p", {}, line)));
      this.#list.replaceChildren(...body.hits.map((hit) => this.#hit(hit, nameOf, about)));
      this.#list.ariaBusy = "false";
      const more = body.pending.length ? offset + this.#size < body.total : body.next_cursor;
      const whole = this.#link(`/?${parameters}`, "whole", this.#say("widget.whole"));
      this.#footer.replaceChildren(whole, ...[
        offset > 0 && this.#pageButton("previous", Math.max(offset - this.#size, 0)),
        more && this.#pageButton("next", offset + this.#size),
      ].filter(Boolean));
      this.#footer.hidden = false;
      if (focused) [...this.#root.querySelectorAll("[data-key]")].find((e) => e.dataset.key === focused)?.focus();
    }

    #pageButton(name, offset) {
      const button = make("button", { type: "button", part: "page", "data-key": name }, this.#say(`paging.${name}`));
      button.addEventListener("click", () => {
        this.#status.focus();
        this.#run(this.#query, offset);
      });
      return button;
    }

    #link(path, key, ...children) {
      const link = make("a", { href: `${base}${path}&lang=${this.#language}`, "data-key": key }, ...children);
      if (this.hasAttribute("target")) link.target = this.getAttribute("target");
      return link;
    }

    #years([start, end]) {
      const year = (number) => (number < 0 ? this.#say("years.bce", { year: -number }) : String(number));
      if (start === null) return this.#say("years.to", { year: year(end) });
      if (end === null) return this.#say("years.from", { year: year(start) });
      return start === end ? year(start) : `${year(start)}\u2013${year(end)}`;
    }

    #hit(hit, nameOf, about) {
      const path = `/records/${encodeURIComponent(hit.repository)}?id=${encodeURIComponent(hit.id)}`;
      const title = hit.title ? marked(hit, "title", hit.title) : [this.#say("record.untitled")];
      const link = this.#link(path, path, ...title);
      link.addEventListener("click", (event) => {
        if (!this.#tell("select", { hit, url: link.href }, true)) event.preventDefault();
      });
      const picture = /^https?:\/\//i.test(hit.thumbnail ?? "") &&
        make("img", { alt: "", loading: "lazy", referrerpolicy: "no-referrer", src: hit.thumbnail });
      if (picture) picture.addEventListener("error", () => picture.remove());
      const years = hit.years && this.#years(hit.years);
      const creators = hit.creators.slice(0, 6).flatMap((name, number) =>
        [number && this.#say("widget.and"), ...marked(hit, "creator", name)]);
      const byline = make("p", {}, ...creators, creators.length && hit.date && " \u00b7 ", hit.date,
        years && `${hit.date?.match(/\d+/g)}` !== years.replace("\u2013", ",") && make("span", { class: "years" }, ` ${years}`));
      const holders = [nameOf(hit.repository), about("widget.also", hit.also.map((held) => nameOf(held.repository)))];
      const holder = make("p", { class: "holder" }, holders.filter(Boolean).join(" \u00b7 "));
      return make("li", { part: "result" }, picture, make("div", {}, link, byline, holder));
    }
  }

  customElements.define("tongcha-search", TongchaSearch);
})(/* settings */ {});
