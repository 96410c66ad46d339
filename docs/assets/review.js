// Writes the review file in the browser. Entries are only ever added, so a file's own text is kept.
(() => {
  const LARGEST_FILE = 2 ** 20;
  const REVIEWER = "crcc-spec reviewer";
  const file = document.querySelector("#review-file");
  const text = file.querySelector("textarea");
  const [decisions, signoffs] = ["#decisions", "#signoffs"].map((id) => document.querySelector(id));
  const says = { ...decisions.dataset, ...file.dataset };

  // JSON's strings are TOML's too, but for DEL and half a surrogate pair.
  const quoted = (value) => JSON.stringify(value.toWellFormed()).replaceAll("\x7f", "\\u007f");
  const block = (table, entry) => `\n[[${table}]]\n` + Object.entries(entry)
    .filter(([, value]) => value)
    .map(([key, value]) => `${key} = ${key === "date" ? value : quoted(value)}\n`).join("");

  const built = "version = 1\n" + Object.entries(JSON.parse(file.dataset.start))
    .flatMap(([table, entries]) => entries.map((entry) => block(table, entry))).join("");

  // A draft outlives the page, since a reviewer goes back to the articles between entries.
  const drafts = (use) => {
    try {
      return use(localStorage, `crcc-spec review\n${built}`);
    } catch {
      return null;
    }
  };
  const keep = () => drafts((store, key) => store.setItem(key, text.value));
  const recall = () => (text.value = drafts((store, key) => store.getItem(key)) ?? (text.value || built));
  let saved = built;
  recall();
  addEventListener("storage", recall);
  addEventListener("pageshow", recall);
  text.addEventListener("input", keep);

  function showReadings() {
    for (const group of decisions.querySelectorAll("fieldset")) {
      group.hidden = group.disabled = group.dataset.question !== decisions.elements.question.value;
    }
  }

  /** The form's values, or null once each missing one is marked. */
  function entered(form) {
    const boxes = [...form.querySelectorAll("input[required]:enabled")];
    const isMissing = (box) => !box.validity.valid || !box.value.trim();
    for (const box of boxes) {
      box.closest("fieldset, .field").querySelector(".fault").textContent = isMissing(box) ? says.missing : "";
      box.setAttribute("aria-invalid", isMissing(box));
    }
    const missing = boxes.find(isMissing);
    missing?.focus();
    return missing ? null : Object.fromEntries([...new FormData(form)].map(([key, value]) => [key, value.trim()]));
  }

  function adds(form, entryOf, isRepeated) {
    const status = form.querySelector("[role=status]");
    form.addEventListener("input", () => status.replaceChildren());
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const values = entered(form);
      if (!values) return;
      const added = block(form.id, entryOf(values));
      const repeats = text.value.includes(added.trim()) || isRepeated?.(values);
      if (!repeats) text.value = `${text.value.trimEnd() || "version = 1"}\n${added}`;
      status.textContent = repeats ? says.repeated : says.added;
      keep();
      drafts((store) => store.setItem(REVIEWER, values.by));
    });
    form.elements.by.value ||= drafts((store) => store.getItem(REVIEWER)) ?? "";
  }

  adds(decisions, (values) => values,
    ({ question }) => new RegExp(`^\\s*question\\s*=\\s*["']${question}["']`, "m").test(text.value));
  adds(signoffs, ({ by, date, note }) => {
    const { article, rule, digest } = JSON.parse(signoffs.elements.rule.selectedOptions[0].dataset.rule);
    return { article, rule, by, date, digest, note };
  });

  /** As Notepad saves it: UTF-8, UTF-16 with a mark, or else Windows's own code page. */
  function decoded(bytes) {
    const marked = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]];
    try {
      return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
    } catch {
      return new TextDecoder("windows-1252").decode(bytes);
    }
  }

  file.querySelector("input").addEventListener("change", async ({ target }) => {
    const [chosen] = target.files;
    if (!chosen) return;
    const content = chosen.size <= LARGEST_FILE ? decoded(new Uint8Array(await chosen.arrayBuffer())) : "";
    const isReview = /^\s*version\s*=\s*1\b/m.test(content);
    file.querySelector(".fault").textContent = isReview ? "" : says.foreign;
    if (isReview && (text.value === saved || confirm(says.unsaved))) {
      text.value = content;
      saved = text.value;
      keep();
    } else {
      target.value = "";
    }
  });

  file.querySelector("#review-download").addEventListener("click", () => {
    const href = URL.createObjectURL(new Blob([(saved = text.value)], { type: "application/toml" }));
    Object.assign(document.createElement("a"), { href, download: "revision.toml" }).click();
  });

  const asked = new URLSearchParams(location.search);
  for (const [list, name] of [[decisions.elements.question, "pregunta"], [signoffs.elements.rule, "regla"]]) {
    list.selectedIndex = Math.max(0, [...list.options].findIndex(({ value }) => value === asked.get(name)));
  }
  for (const box of document.querySelectorAll(".review [type=date]")) box.value = new Date().toLocaleDateString("sv");
  decisions.elements.question.addEventListener("change", showReadings);
  showReadings();
})();
