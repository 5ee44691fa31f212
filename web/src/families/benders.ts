import type { Page } from "./page";

export function offerBenders(_page: Page): void {}
