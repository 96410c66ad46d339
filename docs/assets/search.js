// Search that works from disk: the index is a script, loaded when the box is first used.
(() => {
  const EXCERPT = 170;
  const form = document.querySelector("form.search");
  const input = form.querySelector("input");
  const panel = form.querySelector(".search-results");
  const home = new URL(form.dataset.home, location.href);
  let pages;

  // Case and accents do not count. The length is kept, so that a place in it is one in the text.
  const folded = (text) =>
    text.replace(/[A-ZÀ-ÿ]/g, (letter) => letter.normalize("NFD")[0].toLowerCase());

  // A word is found by its beginning, in the singular; a number, only whole.
  const pattern = (word) => {
    const stem = word.replace(/(?<=[a-z]{4})e?s$/, "").replace(/[^a-z0-9]/g, (sign) =>
      "\\^$.*+?()[]{}|".includes(sign) ? `\\${sign}` : sign);
    return new RegExp(`(?<![a-z0-9])${stem}${/\d$/.test(word) ? "(?!\\d)" : "[a-z]*"}`, "g");
  };

  function load() {
    const script = document.createElement("script");
    script.src = new URL("assets/search-index.js", home);
    script.onload = () => {
      pages = window.searchIndex.map(([path, title, sections]) => ({
        path,
        title,
        key: folded(title),
        sections: sections.map(([anchor, title, text]) => (
          { anchor, title, text, titleKey: folded(title), textKey: folded(text) })),
      }));
      show();
    };
    document.head.append(script);
  }

  function score(page, section, patterns) {
    const count = (text, word) => text.match(word)?.length ?? 0;
    const scores = patterns.map((word) =>
      12 * Math.sign(count(page.key, word)) +
      8 * Math.sign(count(section.titleKey, word)) +
      Math.min(count(section.textKey, word), 5));
    const found = scores.filter(Boolean).length;
    const weight = page.path.startsWith("articulos/") ? 1 : 0.6;
    return found < patterns.length ? 0 : weight * scores.reduce((sum, each) => sum + each);
  }

  // Each page once, by its best section.
  function find(patterns) {
    const best = (a, b) => b.score - a.score;
    return pages
      .map((page) => page.sections
        .map((section) => ({ page, section, score: score(page, section, patterns) }))
        .sort(best)[0])
      .filter((hit) => hit.score)
      .sort(best);
  }

  function element(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  }

  function excerpt({ text, textKey }, patterns) {
    const found = patterns.map((word) => [...textKey.matchAll(word)][0]).find(Boolean);
    if (!found) return [text.slice(0, EXCERPT), "…"];
    const start = found.index < 60 ? 0 : text.indexOf(" ", found.index - 60) + 1;
    const end = found.index + found[0].length;
    const mark = element("mark", text.slice(found.index, end));
    return [start ? "…" : "", text.slice(start, found.index), mark, text.slice(end, start + EXCERPT), "…"];
  }

  function result({ page, section }, patterns) {
    const link = element("a", element("strong", page.title));
    if (section.anchor) link.append(element("em", section.title));
    link.append(element("span", ...excerpt(section, patterns)));
    link.href = new URL(page.path + (section.anchor && `#${section.anchor}`), home);
    return link;
  }

  function show() {
    // An accent may come apart from its letter, and "art." may run into the number.
    const query = folded(input.value.normalize("NFC")).replace(/\bart(?:iculo|icle)?s?\b\.? ?(?=\d)|\bart(?=\d)/g, "");
    const words = query.match(/[a-z0-9]+(?:[._,-][a-z0-9]+)*/g) ?? [];
    panel.hidden = !words.length || !pages;
    if (panel.hidden) return;
    const patterns = words.map(pattern);
    const hits = find(patterns);
    const count = [form.dataset.none, form.dataset.one][hits.length];
    panel.replaceChildren(
      element("p", count ?? form.dataset.many.replace("{n}", hits.length)),
      ...hits.map((hit) => result(hit, patterns)));
  }

  input.addEventListener("focus", load, { once: true });
  input.addEventListener("focus", show);
  input.addEventListener("input", show);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    panel.querySelector("a")?.focus();
  });
  form.addEventListener("keydown", (event) => {
    if (event.key === "Escape") panel.hidden = true;
  });
  document.addEventListener("click", (event) => {
    if (event.target !== input) panel.hidden = true;
  });
})();
