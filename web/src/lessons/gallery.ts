// The cards of the Examples and Lessons menus. Their thumbnails and the lessons come from build/gallery.go.
import { button, html } from "../dom";

export interface Listed {
  name: string;
  title: string;
  summary: string;
  text: string;
}

let listed: Promise<Listed[]> | undefined;

const fileOf = (name: string) => new URL(name, import.meta.url).href;

/** The lessons that come with the page, which are downloaded when they are first needed. */
export function listLessons(): Promise<Listed[]> {
  listed ??= fetch(fileOf("lessons.json"))
    .then((response) => response.json() as Promise<Listed[]>)
    .catch(() => {
      listed = undefined;
      throw new Error("the lessons could not be loaded; check the connection, and try again");
    });
  return listed;
}

/** Of a card's two thumbnails, the browser fetches only the one that shows. */
export function card(thumbnail: string, words: [title: string, story: string, tag: string], open: () => void) {
  const [title, story, tag] = words;
  const image = (theme: string) =>
    html("img", { loading: "lazy", class: theme, alt: "", src: fileOf(`gallery/${thumbnail}-${theme}.svg`) });
  return button(
    { class: "card" },
    open,
    image("light"),
    image("dark"),
    html("b", {}, title),
    html("small", {}, ` ${story}`),
    html("i", {}, ` ${tag}`),
  );
}
