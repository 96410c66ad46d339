// With the circular's text on the page, a click on a quotation shows those words in it.
(() => {
  const letters = (element) =>
    element.textContent.normalize("NFKD").toLowerCase().replace(/[^a-z0-9]/g, "");
  const source = document.querySelector(".source");
  const marks = [...document.querySelectorAll(".source p mark")];

  for (const quotation of document.querySelectorAll(".quoted")) {
    const found = marks.filter((mark) => letters(mark).includes(letters(quotation)));
    if (!found.length) continue;
    let clicks = 0;
    quotation.classList.add("findable");
    quotation.title = source.dataset.hint;
    quotation.addEventListener("click", () => {
      const shown = found[clicks++ % found.length];
      for (const mark of marks) mark.classList.toggle("shown", mark === shown);
      if (getComputedStyle(source).position === "sticky") {
        source.scrollTop = shown.offsetTop - source.clientHeight / 3;
      } else {
        shown.scrollIntoView({ block: "center" });
      }
    });
  }
})();
