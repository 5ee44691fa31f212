import { html } from "../dom";
import { LETTERS } from "./verdict";

/** A side's letter, in its colour. */
export function letter(side: 0 | 1): HTMLElement {
  return html("b", { class: `letter side-${side}` }, LETTERS[side]);
}
