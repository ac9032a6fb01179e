declare module "virtual:later-names" {
  /** The names that the whole library binds in the base environment, and its core does not. */
  const names: readonly string[];
  export default names;
}
