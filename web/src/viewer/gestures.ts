// Turns pointer input on the picture into pans, pinches, taps and boxes.
import { html } from "../dom";
import type { Pair } from "../solver/types";

/** A press that moves less than this many pixels is a tap. */
const TAP = 5;

interface Gestures {
  /** The picture is magnified about one pixel, which moves to another. */
  move(from: Pair, to: Pair, magnification: number): void;
  hover(at: Pair | undefined): void;
  tap(at: Pair, event: PointerEvent): void;
  doubleTap(): void;
  /** Whether a drag draws a box instead of panning. */
  boxing(): boolean;
  box(from: Pair, to: Pair): void;
  /** Whether a plain turn of the wheel zooms. Where the page around can scroll, it takes Ctrl. */
  ownsWheel(): boolean;
}

const distance = (a: Pair, b: Pair) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const middle = (a: Pair, b: Pair): Pair => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

export function listenForGestures(surface: HTMLElement, gestures: Gestures): void {
  const pointers = new Map<number, Pair>();
  const outline = html("div", { class: "drag-box", hidden: true });
  let pressedAt: Pair = [0, 0];
  let dragged = false;
  surface.append(outline);

  const place = (event: MouseEvent): Pair => {
    const { left, top } = surface.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };

  function showBox([x, y]: Pair): void {
    outline.hidden = false;
    Object.assign(outline.style, {
      left: `${Math.min(x, pressedAt[0])}px`,
      top: `${Math.min(y, pressedAt[1])}px`,
      width: `${Math.abs(x - pressedAt[0])}px`,
      height: `${Math.abs(y - pressedAt[1])}px`,
    });
  }

  surface.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    pressedAt = place(event);
    pointers.set(event.pointerId, pressedAt);
    dragged = pointers.size > 1;
    surface.setPointerCapture(event.pointerId);
  });

  surface.addEventListener("pointermove", (event) => {
    const [from, to] = [pointers.get(event.pointerId), place(event)];
    if (!from) return gestures.hover(to);
    dragged ||= distance(pressedAt, to) > TAP;
    if (!dragged) return;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, to);
    if (other)
      gestures.move(middle(from, other), middle(to, other), (distance(to, other) + 1) / (distance(from, other) + 1));
    else if (gestures.boxing()) showBox(to);
    else gestures.move(from, to, 1);
  });

  surface.addEventListener("pointerup", (event) => {
    if (!pointers.delete(event.pointerId)) return;
    if (!outline.hidden) gestures.box(pressedAt, place(event));
    else if (!dragged) gestures.tap(place(event), event);
    outline.hidden = true;
  });

  surface.addEventListener("pointercancel", (event) => {
    pointers.delete(event.pointerId);
    outline.hidden = true;
  });
  surface.addEventListener("pointerleave", () => gestures.hover(undefined));
  surface.addEventListener("dblclick", () => gestures.doubleTap());

  const wheel = (event: WheelEvent) => {
    if (!event.ctrlKey && !gestures.ownsWheel()) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    const turn = Math.max(-0.4, Math.min(0.4, pixels * (event.ctrlKey ? 0.01 : 0.002)));
    gestures.move(place(event), place(event), Math.exp(-turn));
  };
  surface.addEventListener("wheel", wheel, { passive: false });
}
