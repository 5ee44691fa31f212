// What suits the room: the theme, presenting, and the page's menus and dialogs.
import { byId, onClick } from "../dom";
import type { Store } from "../store";
import type { Look } from "../viewer/picture";
import { load, save } from "./storage";

export function followTheme(look: Store<Look>): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  let chosen = load("theme");
  const apply = () => look.update({ dark: chosen === "dark" || (chosen !== "light" && system.matches) });
  const toggle = onClick("theme", () => {
    // Choosing the system's own theme goes back to following it.
    chosen = look.value.dark === system.matches ? (system.matches ? "light" : "dark") : "system";
    save("theme", chosen);
    apply();
  });
  system.addEventListener("change", apply);
  apply();
  look.watch(({ dark }) => {
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    toggle.ariaPressed = String(dark);
  });
}

/** Returns what enters and leaves present mode. */
export function offerPresenting(look: Store<Look>, surface: HTMLElement): () => void {
  function present(presenting: boolean): void {
    if (presenting === look.value.presenting) return;
    look.update({ presenting });
    document.body.classList.toggle("presenting", presenting);
    (presenting ? surface : enter).focus();
    // Where full screen is refused or missing, as on phones, the mode still fills the window.
    if (presenting) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
  }
  const enter = onClick("present", () => present(true));
  onClick("leave", () => present(false));
  document.addEventListener("fullscreenchange", () => !document.fullscreenElement && present(false));
  addEventListener("keydown", ({ key }) => key === "Escape" && present(false));
  return () => present(!look.value.presenting);
}

export function enableMenus(): void {
  for (const menu of document.querySelectorAll<HTMLElement>(".menu")) {
    const opener = document.querySelector(`[popovertarget=${menu.id}]`);
    menu.addEventListener("beforetoggle", () => {
      const { left = 0, bottom = 0 } = opener?.getBoundingClientRect() ?? {};
      menu.style.setProperty("--left", `${left}px`);
      menu.style.setProperty("--top", `${bottom + 4}px`);
    });
    menu.addEventListener(
      "click",
      ({ target }) => target instanceof Element && target.closest("button") && menu.hidePopover(),
    );
  }
  onClick("help", () => byId("help-dialog", HTMLDialogElement).showModal());
  addEventListener(
    "click",
    ({ target }) => target instanceof Element && target.closest("[data-close]")?.closest("dialog")?.close(),
  );
}
