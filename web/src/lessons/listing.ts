// The lessons that come with the page, as build/gallery.go lists them.
interface Listed {
  name: string;
  title: string;
  summary: string;
  text: string;
}

let listed: Promise<Listed[]> | undefined;

/** They are downloaded when they are first needed. */
export function listLessons(): Promise<Listed[]> {
  listed ??= fetch(new URL("lessons.json", import.meta.url))
    .then((response) => response.json() as Promise<Listed[]>)
    .catch(() => {
      listed = undefined;
      throw new Error("the lessons could not be loaded; check the connection, and try again");
    });
  return listed;
}
