import type { Page } from "./page";

export function offerKnapsackBounds(_page: Page): void {}
