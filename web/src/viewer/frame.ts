// Runs in the picture's frame, whose document Ebiten takes over.
//
// Ebiten asks for frames and timers for ever. To let an idle page use no CPU, both are held back here
// until the page says that there is something new to draw.
import { type LoadListener, loadModule, type Module } from "../wasm";

export interface Frame {
  load(listener: LoadListener): Promise<Module>;
  /** Lets Ebiten draw. */
  wake(): void;
}

const [nextFrame, later] = [requestAnimationFrame.bind(window), setTimeout.bind(window)];
/** Ebiten spends its first frames on setting up, and a resize may take one more. */
let framesOwed = 4;
let heldFrame: FrameRequestCallback | undefined;
let heldTimer: (() => void) | undefined;

function requestFrame(callback: FrameRequestCallback): number {
  if (framesOwed === 0) {
    heldFrame = callback;
    return 0;
  }
  return nextFrame((time) => {
    framesOwed = Math.max(framesOwed - 1, 0);
    callback(time);
  });
}

function setTimer(callback: () => void, delay: number): unknown {
  return later(() => {
    if (heldFrame) heldTimer = callback;
    else callback();
  }, delay);
}

function wake(): void {
  framesOwed = Math.max(framesOwed, 1);
  const [frame, timer] = [heldFrame, heldTimer];
  heldFrame = heldTimer = undefined;
  if (frame) requestFrame(frame);
  if (timer) later(timer, 0);
}

function load(listener: LoadListener): Promise<Module> {
  // Ebiten would reload the frame; the page would rather choose what to do.
  const lost = (event: Event) => {
    event.stopPropagation();
    listener.ended();
  };
  addEventListener("webglcontextlost", lost, { capture: true });
  return loadModule("canvas", listener);
}

const canvas: Frame = { load, wake };
Object.assign(window, { requestAnimationFrame: requestFrame, setTimeout: setTimer, paretoscopeFrame: canvas });
