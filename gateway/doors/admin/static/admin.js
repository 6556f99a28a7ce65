// What every page of the back office shares. A form with data-call="METHOD /path" is sent to the
// JSON API, and stays as it was typed if that refuses. A button may have a data-call of its own.
//
//   On the form or button: data-then (where to go; __id__ is that member of the answer),
//     data-confirm, data-show, data-refresh (an element to load again), data-on-change.
//   On a control: data-number, data-list, data-in and data-key (nest it), data-if-changed, and
//     data-name for a name from a file, which as `name` could hide a property of its form.
//   A file is sent as the body itself, and the other controls as parameters.
"use strict";

const office = JSON.parse(document.getElementById("office").textContent);

function say(key, values = {}) {
  return office.said[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** An element. Its children are nodes or text, never markup. */
function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value || value === "" || value === 0) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.filter(Boolean));
  return element;
}

/** The API's answer. A refusal is thrown as its problem document. */
async function ask(method, path, body, again = true) {
  const isFile = body instanceof Blob;
  const headers = {
    "Accept-Language": document.documentElement.lang,
    "Content-Type": isFile ? "application/octet-stream" : "application/json",
    "X-CSRF-Token": office.csrf,
  };
  let response;
  try {
    response = await fetch(office.api + path, { method, headers, body: isFile ? body : body && JSON.stringify(body) });
  } catch {
    throw { detail: say("offline") };
  }
  if (response.status === 204) return {};
  const answer = await response.json().catch(() => null);
  if (response.ok && answer) return answer;
  if (answer?.code === "csrf" && again) {
    // The user has signed in again in another tab.
    office.csrf = (await ask("GET", "/session")).csrf;
    return ask(method, path, body, false);
  }
  throw answer ?? { detail: `${say("offline")} (${response.status})` };
}

function refusal(problem) {
  const link = problem.code === "sign-in" && make("a", { href: office.login, target: "_blank" }, say("sign_in"));
  return make("div", { class: "notice error", role: "alert" }, make("p", {}, problem.detail ?? String(problem), " ", link));
}

function valuesOf(form) {
  const body = {};
  for (const control of form.elements) {
    const { type, dataset } = control, name = dataset.name ?? control.name;
    if (!name || type === "file" || (type === "radio" && !control.checked)) continue;
    let value = type === "checkbox" ? control.checked : control.value;
    if ("ifChanged" in dataset && value === (type === "checkbox" ? control.defaultChecked : dataset.value) && !dataset.touched) continue;
    if (type === "checkbox" && "list" in dataset) value = [...(body[name] ?? []), ...(value ? [control.value] : [])];
    else if ("list" in dataset) value = value.split("\n");
    else if (value !== "" && (type === "number" || "number" in dataset)) value = Number(value);
    const holder = [dataset.in, dataset.key].filter(Boolean).reduce((outer, key) => (outer[key] ??= Object.create(null)), body);
    holder[name] = value;
  }
  return body;
}

const shows = {
  secret: (answer) => make("div", { class: "notice success", role: "status" }, say("secret"), make("pre", {}, answer.secret)),
  findings: (answer) => make("ul", { class: "problems", role: "status" },
    ...answer.findings.map((line) => make("li", {}, line)),
    ...answer.problems.map((found) => make("li", {}, make("span", { class: "badge" }, say(found.severity)), " ", found.message))),
};

async function refresh(id) {
  const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
  const fresh = page.getElementById(id);
  if (fresh) document.getElementById(id).replaceWith(fresh);
}

async function send(form, button) {
  const options = { ...form.dataset, ...button?.dataset };
  if (options.confirm && !confirm(options.confirm)) return;
  let [method, path] = options.call.split(" ");
  let body = method === "DELETE" ? undefined : valuesOf(form);
  const file = form.querySelector("input[type=file]")?.files[0];
  if (file) [path, body] = [`${path}?${new URLSearchParams({ ...body, file: file.name })}`, file];
  form.querySelector("[data-told]")?.remove();
  document.querySelector("[data-done]")?.remove();
  const tell = (element) => {
    element.dataset.told = "";
    (form.querySelector(".actions") ?? form).append(element);
    element.scrollIntoView({ block: "nearest" });
  };
  form.setAttribute("aria-busy", "true");
  try {
    const answer = await ask(method, path, body);
    if (options.show) tell(shows[options.show](answer));
    if (options.refresh) await refresh(options.refresh);
    if (options.then) location.assign(options.then.replace(/__(id|repository)__/, (_, name) => encodeURIComponent(answer[name])));
    else if (!options.show && !options.refresh) location.reload();
  } catch (problem) {
    tell(refusal(problem));
  } finally {
    form.removeAttribute("aria-busy");
  }
}

// One after the other, so that an import waits for the last correction of its mapping.
let sending = Promise.resolve();
const enqueue = (form, button) => { sending = sending.then(() => send(form, button)); };

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form.dataset.call || event.submitter?.dataset.call)) return;
  event.preventDefault();
  if (!form.hasAttribute("aria-busy")) enqueue(form, event.submitter);
});

function showRelevant() {
  for (const part of document.querySelectorAll("[data-when]")) {
    const [name, value] = part.dataset.when.split("=");
    part.hidden = part.closest("form").elements[name].value !== value;
  }
}

document.addEventListener("change", ({ target }) => {
  showRelevant();
  if (target.form && "onChange" in target.form.dataset) {
    target.dataset.touched = "true";
    enqueue(target.form);
  }
});

async function watch(panel) {
  const answer = await ask("GET", panel.dataset.job).catch(() => null);
  const job = answer?.job;
  if (job && !["starting", "running"].includes(job.state)) return location.reload();
  if (job) {
    const known = ["waiting", "indexing", "reading"].find((name) => job.stage.startsWith(name));
    const stage = known ? say(known) : job.stage ? `${say("reading")} ${job.stage.split("/").pop()}` : say("starting");
    const counts = [job.done, job.total].filter(Boolean).map((count) => count.toLocaleString("en"));
    const bar = panel.querySelector("progress");
    if (job.total) Object.assign(bar, { max: job.total, value: job.done });
    else bar.removeAttribute("value");
    panel.querySelector("p").textContent = `${stage} ${counts.join(" / ")}`;
  }
  setTimeout(watch, 500, panel);
}

document.addEventListener("DOMContentLoaded", () => {
  for (const select of document.querySelectorAll("select[data-options]")) {
    const { options, value } = select.dataset;
    select.append(document.getElementById(options).content.cloneNode(true));
    select.value = value;
    if (select.value !== value) select.append(make("option", { selected: true }, value));
  }
  for (const time of document.querySelectorAll("time[datetime]")) {
    // Swedish writes dates as ISO 8601 does; the zone is the reader's own.
    time.textContent = new Date(time.dateTime).toLocaleString("sv-SE", { dateStyle: "short", timeStyle: "short" });
  }
  const address = new URL(location.href);
  address.searchParams.delete("done"); // so that reloading the page does not say "Saved" again
  if (document.querySelector("[data-done]")) history.replaceState(null, "", address);
  document.querySelectorAll("[data-job]").forEach(watch);
  showRelevant();
});
