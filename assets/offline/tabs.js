// On a small screen, the offline player shows one part of its slide at a time, and tabs choose the part.

/** Matches the screens to which small.css applies. */
const SMALL = matchMedia(
  "(max-width: 999px) and (orientation: portrait), (max-width: 999px) and (max-height: 500px)",
);

export function bindTabs() {
  const slide = /** @type {HTMLElement} */ (document.getElementById("slide"));
  const tabs = /** @type {HTMLButtonElement[]} */ ([...document.querySelectorAll("#tabs button")]);
  const whole = slide.getAttribute("viewBox") ?? "";
  let chosen = tabs.at(0);
  const crop = () => {
    const view = (SMALL.matches && chosen?.value) || whole;
    const [, , width, height] = view.split(" ");
    slide.setAttribute("viewBox", view);
    slide.style.cssText = `--width: ${width}; --height: ${height}`;
    slide.parentElement?.scrollTo(0, 0);
    for (const tab of tabs) tab.ariaPressed = String(tab === chosen);
  };
  for (const tab of tabs) {
    tab.onclick = () => {
      chosen = tab;
      crop();
    };
  }
  SMALL.addEventListener("change", crop);
  crop();
}
