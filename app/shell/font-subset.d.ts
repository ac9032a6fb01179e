declare module "*.woff2?subset" {
  const subset: { readonly url: string; readonly unicodeRange: string };
  export default subset;
}
