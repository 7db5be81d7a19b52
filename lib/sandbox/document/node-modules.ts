// What happy-dom gets in place of every module of Node's. It has nothing that reads a file or opens a connection.
export const { URL, URLSearchParams, TextEncoder, TextDecoder } = globalThis;

/** One is made as the library loads, and never run. */
export class Script {}

export const isContext = (): boolean => true;
