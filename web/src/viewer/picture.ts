import { button, fill, html } from "../dom";
import { markOf } from "../results/spot";
import { oncePerFrame, Store } from "../store";
import { sentence } from "../text";
import { canvasRenderer, figureRenderer, hasWebGL, type Renderer } from "./renderer";
import type { Replay } from "./replay";
import type { Layout, View } from "./stage";
import type { Story } from "./story";
import type { Viewpoint } from "./viewpoint";

/** What the room asks of the picture. */
export interface Look {
  dark: boolean;
  presenting: boolean;
}

export interface Sources {
  story: Story;
  replay: Replay;
  viewpoint: Store<Viewpoint>;
  look: Store<Look>;
}

/** Draws the current step whenever anything about it changes, with the best renderer that works. */
export class Picture {
  /** Lies over the picture, and takes its input. */
  readonly surface = html("div", {
    class: "surface",
    tabindex: 0,
    role: "img",
    "aria-label": "The objective plane",
    "aria-describedby": "caption",
  });
  readonly layout = new Store<Layout>({});
  readonly #host: HTMLElement;
  readonly #sources: Sources;
  readonly #message = html("p", { class: "message" }, "Loading the picture…");
  readonly #redraw = oncePerFrame(() => this.#draw());
  #renderer: Renderer | undefined;

  constructor(host: HTMLElement, sources: Sources) {
    this.#host = host;
    this.#sources = sources;
    host.append(this.surface, this.#message);
    for (const store of [sources.story.told, sources.replay.state, sources.viewpoint, sources.look])
      store.watch(this.#redraw);
    new ResizeObserver(this.#redraw).observe(host);
    this.#watchDensity();
  }

  get view(): View {
    const { zoom, follow, layers, weight, selected, hovered } = this.#sources.viewpoint.value;
    const { dark, presenting } = this.#sources.look.value;
    const { clientWidth: width, clientHeight: height } = this.#host;
    const names = selected.length > 1 ? ["A", "B"] : [];
    return {
      step: this.#sources.replay.state.value.step,
      scale: presenting ? Math.max(1, Math.min(width / 700, height / 400, 2.2)) : 1,
      selected: selected.map((spot, i) => markOf(spot, names[i] ?? "")),
      hovered: hovered && markOf(hovered),
      ...{ width, height, dark, zoom, follow, layers, weight },
    };
  }

  async load(): Promise<void> {
    if (!hasWebGL()) return this.#fallBack("This browser has no WebGL");
    try {
      await this.#use(canvasRenderer, () => this.#fallBack("The graphics context was lost"));
      this.#say("");
    } catch {
      await this.#fallBack("The canvas could not be loaded");
    }
  }

  async #fallBack(reason: string): Promise<void> {
    try {
      await this.#use(figureRenderer, () => this.#fail("it has crashed"));
      this.#say(`${reason}, so the picture is drawn as a figure, which is slower.`, "footnote");
    } catch (fault) {
      this.#fail(fault instanceof Error ? fault.message : String(fault));
    }
  }

  #fail(reason: string): void {
    this.#drop();
    this.#say(`${sentence(`the picture could not be loaded (${reason})`)} The results below are not affected. `);
    this.#message.append(button({ class: "outlined" }, () => this.load(), "Try again"));
  }

  async #use(create: typeof canvasRenderer, onLoss: () => void): Promise<void> {
    this.#drop();
    this.#say("Loading the picture…");
    let mine: Renderer | undefined;
    mine = await create(this.#host, {
      progress: (share) => this.#say(`Loading the picture… ${Math.round(100 * share)}%`),
      ended: () => setTimeout(() => mine && mine === this.#renderer && onLoss()),
    });
    this.#renderer = mine;
    this.#sources.story.use(mine.stage);
  }

  #drop(): void {
    this.#renderer?.remove();
    this.#renderer = undefined;
    this.#sources.story.use(undefined);
  }

  #say(text: string, kind = "message"): void {
    fill(this.#message, text);
    this.#message.className = kind;
    this.#message.hidden = text === "";
  }

  #draw(): void {
    if (this.#renderer) this.layout.set(this.#renderer.draw(this.view));
  }

  /** Redraws when the window is zoomed, or moves to a screen of another density. */
  #watchDensity(): void {
    const changed = () => {
      this.#redraw();
      this.#watchDensity();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }
}
