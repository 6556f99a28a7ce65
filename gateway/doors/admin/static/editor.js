// The page on which a record is catalogued: its form, its pictures, and saving.
"use strict";

(() => {
  const { record, form } = JSON.parse(document.getElementById("edited").textContent);
  const page = document.getElementById("editor"), findings = document.getElementById("findings");
  const { repository, records, saved } = page.dataset;
  let pictures = [...new Set([record.thumbnail, ...record.pictures].filter(Boolean))];
  let isChanged = false, uploading = Promise.resolve();

  const count = (slot) => slot.children.reduce((sum, inner) => sum + count(inner), 1);
  const editor = {
    inPaths: form.form === "paths",
    opensAll: form.form === "dtd" && count(form.root) < 60,
    changed() { isChanged = true; },
    addressOf(reference, query = "") {
      if (/^https?:\/\//i.test(reference)) return reference;
      return /^(file:)?attachments\/[\w.]+$/.test(reference) ? `${office.api}${repository}/${reference.replace("file:", "")}${query}` : null;
    },
    addPicture(reference) {
      pictures = [...new Set([...pictures, reference])];
      showPictures();
    },
    /** The API's answer, or nothing once the refusal is shown at the end of `near`. */
    attach(file, near) {
      near.querySelector(".notice")?.remove();
      const done = uploading.then(() => file && ask("POST", `${repository}/attachments?${new URLSearchParams({ file: file.name })}`, file))
        .then((answer) => { isChanged = true; return answer; }, (problem) => near.append(refusal(problem)));
      uploading = done;
      return done;
    },
  };
  const root = new Part(editor, form.root, record.document, null);
  document.getElementById("document").append(root.element);

  function showPictures() {
    const change = (next) => { pictures = next; isChanged = true; showPictures(); };
    page.querySelector("ul.pictures").replaceChildren(...pictures.map((picture, at) => {
      const label = say("picture", { number: at + 1 }), others = pictures.filter((other) => other !== picture);
      return make("li", {}, make("img", { src: editor.addressOf(picture, "?size=thumbnail"), alt: label, loading: "lazy" }), make("span", { class: "tools" },
        at > 0 && tool("←", say("up", { label }), () => change(others.toSpliced(at - 1, 0, picture))),
        tool("×", say("remove", { label }), () => change(others))));
    }));
  }

  page.elements.picture.addEventListener("change", async ({ target }) => {
    const files = [...target.files];
    target.value = "";
    await Promise.all(files.map(async (file) => {
      const answer = await editor.attach(file, document.getElementById("pictures"));
      if (answer) editor.addPicture(answer.reference);
    }));
  });

  function listed(found, isFault) {
    return make("ul", {}, ...found.map((finding) => {
      const control = isFault && (finding.code === "no-link" ? page.elements.url : root.locate(finding));
      if (control) {
        const note = make("small", { class: "fault", id: newId() }, finding.message);
        control.setAttribute("aria-invalid", "true");
        control.setAttribute("aria-describedby", `${note.id} ${control.getAttribute("aria-describedby") ?? ""}`);
        control.after(note);
      }
      const other = finding.record && make("a", { href: records.replace(/__id__(?!.*__id__)/, encodeURIComponent(finding.record)), target: "_blank" }, say("open"));
      return make("li", {}, control ? make("button", { type: "button", class: "link", click: () => control.focus() }, finding.message) : finding.message, " ", other);
    }));
  }

  const warnings = (found) => found.length > 0 && make("div", { class: "notice warning", role: "status" }, listed(found, false));

  function conflict(problem, draft) {
    const changes = problem.changes.slice(0, 50).flatMap(({ label, before, after }) => [
      make("dt", {}, label), make("dd", {}, before && make("del", {}, before), " ", after && make("ins", {}, after))]);
    return [
      changes.length > 0 && make("p", {}, say("theirs")),
      make("dl", { class: "values wide" }, ...changes),
      make("p", { class: "row" },
        make("a", { href: saved.replace(/done=1&?/, ""), target: "_blank" }, say("see_theirs")),
        make("button", { type: "button", class: "danger small", click: () => save(draft, problem.latest.version) }, say("overwrite"))),
    ].filter(Boolean);
  }

  function tell(...notices) {
    findings.replaceChildren(...notices.filter(Boolean));
    findings.focus({ preventScroll: true });
    findings.scrollIntoView({ block: "center" });
  }

  async function submission(draft, version) {
    await uploading;
    await new Promise((resume) => setTimeout(resume)); // lets an upload's own handler finish
    page.querySelectorAll(".fault").forEach((note) => note.remove());
    page.querySelectorAll("[aria-invalid]").forEach((control) => control.removeAttribute("aria-invalid"));
    document.querySelector("[data-done]")?.remove();
    // A thumbnail that the record came with stays one for as long as it is the first picture.
    const thumbnail = pictures[0] === record.thumbnail ? record.thumbnail : null;
    const others = pictures.filter((picture) => picture !== thumbnail || record.pictures.includes(picture));
    return { id: record.id, version, draft, structure: form.structure, form: form.form, document: root.read(), pictures: others, thumbnail, url: page.elements.url.value };
  }

  async function save(draft, version = record.version) {
    page.inert = true; // what is typed now would be lost with the page
    try {
      const answer = await ask("PUT", `${repository}/records/${encodeURIComponent(record.id)}`, await submission(draft, version));
      [isChanged, record.version] = [false, answer.version];
      if (!answer.warnings.some(({ code }) => code === "not-indexed")) return location.assign(saved);
      page.inert = false;
      tell(warnings(answer.warnings));
    } catch (problem) {
      page.inert = false;
      const notice = refusal(problem);
      if (problem.errors) notice.append(listed(problem.errors, true));
      if (problem.latest) notice.append(...conflict(problem, draft));
      tell(notice);
    }
  }

  async function check() {
    try {
      const answer = await ask("POST", `${repository}/validate`, await submission(false, record.version));
      const faults = answer.errors.length > 0 && make("div", { class: "notice error", role: "alert" }, listed(answer.errors, true));
      tell(faults, warnings(answer.warnings), !faults && !answer.warnings.length && make("p", { class: "notice success", role: "status" }, say("fine")));
    } catch (problem) {
      tell(refusal(problem));
    }
  }

  for (const button of page.querySelectorAll("[data-save]")) {
    button.disabled = false;
    button.addEventListener("click", () => (button.dataset.save === "check" ? check() : save(button.dataset.save === "draft")));
  }
  page.addEventListener("submit", (event) => event.preventDefault());
  page.addEventListener("input", editor.changed);
  addEventListener("beforeunload", (event) => isChanged && event.preventDefault());
  addEventListener("pageshow", (event) => event.persisted && page.inert && location.reload());
  if (record.warnings?.length) findings.append(warnings(record.warnings));
  showPictures();
})();
