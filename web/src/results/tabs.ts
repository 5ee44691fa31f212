// The tabs under the picture.
import { byId, html } from "../dom";

export interface Tab {
  readonly panel: HTMLElement;
  /** Shows or hides the tab itself. */
  offer(on: boolean): void;
  select(): void;
}

const list = document.querySelector("[role=tablist]");
const refreshers = new Map<HTMLElement, () => void>();

function select(chosen: HTMLElement | undefined): void {
  for (const tab of refreshers.keys()) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls") ?? "", HTMLElement).hidden = tab !== chosen;
  }
  if (chosen) refreshers.get(chosen)?.();
}

/** Makes the tab NAME-tab work, by pointer and by arrow keys. It calls refresh whenever it is chosen. */
export function enableTab(name: string, refresh: () => void = () => {}): Tab {
  const tab = byId(`${name}-tab`, HTMLElement);
  refreshers.set(tab, refresh);
  tab.tabIndex = refreshers.size === 1 ? 0 : -1;
  tab.addEventListener("click", () => select(tab));
  tab.addEventListener("keydown", ({ key }) => {
    if (key !== "ArrowRight" && key !== "ArrowLeft") return;
    const shown = [...refreshers.keys()].filter((other) => !other.hidden);
    const next = shown.at((shown.indexOf(tab) + (key === "ArrowRight" ? 1 : -1)) % shown.length);
    select(next);
    next?.focus();
  });
  return {
    panel: byId(`${name}-panel`, HTMLElement),
    select: () => select(tab),
    offer(on) {
      tab.hidden = !on;
      if (!on && tab.ariaSelected === "true") select([...refreshers.keys()][0]);
    },
  };
}

/** Adds a tab that only some runs need. It is hidden until it is offered. */
export function addTab(name: string, title: string, refresh?: () => void): Tab {
  const [id, panel] = [`${name}-tab`, `${name}-panel`];
  list?.append(
    html(
      "button",
      { type: "button", role: "tab", id, "aria-controls": panel, "aria-selected": "false", hidden: true },
      title,
    ),
  );
  byId("results", HTMLElement).append(
    html("div", { role: "tabpanel", id: panel, "aria-labelledby": id, hidden: true }),
  );
  return enableTab(name, refresh);
}
