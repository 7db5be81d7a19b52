declare module "sql.js/dist/sql-wasm-browser.wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module "sql.js/dist/sql-wasm-browser.js" {
  export { default } from "sql.js";
}
