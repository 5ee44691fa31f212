/** Makes the page's tabs work, by pointer and by arrow keys. */
export function showTabs(onChange: () => void): void {
  const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];
  function select(chosen: HTMLElement | undefined): void {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      document.getElementById(tab.getAttribute("aria-controls") ?? "")?.toggleAttribute("hidden", tab !== chosen);
    }
    onChange();
  }
  for (const tab of tabs) {
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", ({ key }) => {
      if (key !== "ArrowRight" && key !== "ArrowLeft") return;
      const shown = tabs.filter((other) => !other.hidden);
      const next = shown.at((shown.indexOf(tab) + (key === "ArrowRight" ? 1 : -1)) % shown.length);
      select(next);
      next?.focus();
    });
  }
  select(tabs[0]);
}
