/** What the build has written. */
declare module "release" {
  const release: {
    /** The folder, named after its content, of all the files but index.html. */
    folder: string;
    /** Each file's hash, by its name in that folder. */
    integrity: Record<string, string>;
  };
  export default release;
}
