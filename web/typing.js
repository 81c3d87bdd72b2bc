// While a field is being typed in, what is out of sight is kept up to date but is not laid out or painted.
// The end of style/panels.css does the rest.

const RESULT_PARTS = ".check, .facts, figure, .fold > summary";
/** A screen reader moves on without taking the focus. It scrolls to what it reads in this margin, which wakes the rest. */
const MARGIN = "80px";

/** @type {IntersectionObserver | undefined} */
let sight;

/** @param {Event} event */
function begin({ target }) {
  if (sight || !(target instanceof Element && target.matches("[type=text]:focus"))) return;
  const findings = document.querySelector(".findings");
  if (!findings) return;
  const mark = (/** @type {IntersectionObserverEntry} */ entry) =>
    entry.target.classList.toggle("out-of-sight", !entry.isIntersecting);
  sight = new IntersectionObserver((entries, observer) => observer === sight && entries.forEach(mark), {
    root: findings,
    rootMargin: MARGIN,
  });
  for (const part of findings.querySelectorAll(RESULT_PARTS)) sight.observe(part);
  document.body.classList.add("typing");
}

function end() {
  sight?.disconnect();
  sight = undefined;
  for (const part of document.querySelectorAll(".out-of-sight")) part.classList.remove("out-of-sight");
  document.body.classList.remove("typing");
}

export function watchTyping() {
  // It starts with the tap or the Tab into a field, so that the first key is as quick as the rest.
  addEventListener("pointerup", begin);
  addEventListener("keyup", begin);
  addEventListener("focusout", end);
  addEventListener("hashchange", end);
  addEventListener("scroll", ({ target }) => target === sight?.root && end(), true);
}
