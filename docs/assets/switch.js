// The other language's page opens at the same place: the same rule, question or calculation.
(() => {
  const link = document.querySelector(".switch");
  const keepPlace = () => Object.assign(link, { search: location.search, hash: location.hash });
  for (const event of ["pointerdown", "focus", "click"]) link.addEventListener(event, keepPlace);
})();
