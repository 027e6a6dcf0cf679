/** Writes the models that are made from the downloads. Needs the build. */
export async function makeModels() {
  const { prepareModels } = await import(new URL('../../dist/prepare-models.js', import.meta.url).href);
  prepareModels();
}
