// The letter asks only the ticked questions, numbered without gaps.
(() => {
  const boxes = [...document.querySelectorAll("input[data-asks]")];
  const all = document.querySelector("#ask-all");

  function update() {
    const asked = boxes.filter((box) => box.checked);
    for (const box of boxes) {
      const [row, section] = [box.closest("tr"), document.getElementById(box.dataset.asks).closest(".asked")];
      section.hidden = !box.checked;
      row.classList.toggle("unasked", !box.checked);
      for (const part of [row, section]) part.querySelector(".ordinal").textContent = asked.indexOf(box) + 1 || "";
    }
    all.checked = asked.length === boxes.length;
    all.indeterminate = asked.length > 0 && !all.checked;
  }

  all.addEventListener("change", () => {
    for (const box of boxes) box.checked = all.checked;
    update();
  });
  for (const box of boxes) box.addEventListener("change", update);
  addEventListener("pageshow", update);
})();
