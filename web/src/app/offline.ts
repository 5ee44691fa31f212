// The page's side of working with no network. The other is web/service-worker/sw.ts.
import { byId } from "../dom";

/** Has the site stored in the browser, once the first picture no longer needs the line. */
export async function keepOffline(firstPicture: Promise<unknown>): Promise<void> {
  const folder = new URL(".", import.meta.url).href;
  try {
    // While this page is open, a later release leaves its files alone.
    navigator.locks.request(folder, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
    await firstPicture;
    await navigator.serviceWorker.register(new URL("../sw.js", folder));
    await navigator.serviceWorker.ready;
    byId("offline", HTMLElement).hidden = false;
  } catch {
    // Plain HTTP, some private windows and sandboxed frames have no service workers. The page then needs its host.
  }
}
