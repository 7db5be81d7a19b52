import { getterOf } from "./builtins";

const Bytes = Uint8Array;
const bufferLength = getterOf<number>(ArrayBuffer.prototype, "byteLength");
const viewBuffer = getterOf<ArrayBuffer>(DataView.prototype, "buffer");
const viewOffset = getterOf<number>(DataView.prototype, "byteOffset");
const viewLength = getterOf<number>(DataView.prototype, "byteLength");

/** The bytes of an ArrayBuffer or a DataView, uncopied. The getters throw for a look-alike before it is iterated. */
export const bytesOf = (object: object, shape: "buffer" | "view"): Uint8Array =>
  shape === "buffer"
    ? new Bytes(object as ArrayBuffer, 0, bufferLength(object))
    : new Bytes(viewBuffer(object), viewOffset(object), viewLength(object));
