import { unpackTar } from "modern-tar";
import { PackageError, type Release } from "./registry";

/** Code, declarations and data. Nothing else in a package can be imported here. */
const USEFUL = /\.([cm]?js|json|d\.[cm]?ts)$/;

export interface Unpacked {
  /** By path from the package's folder. */
  files: Map<string, Uint8Array>;
  /** Of the whole archive. */
  bytes: number;
}

/** It stops as soon as the archive has unpacked to more than `mostBytes`. */
export async function unpack(
  { name, version }: Release,
  archive: Uint8Array<ArrayBuffer>,
  mostBytes: number,
): Promise<Unpacked | "too large"> {
  let bytes = 0;
  const counted = new Blob([archive])
    .stream()
    .pipeThrough(new DecompressionStream("gzip"))
    .pipeThrough(
      new TransformStream<Uint8Array, Uint8Array>({
        transform(chunk, stream) {
          if ((bytes += chunk.length) > mostBytes) throw new RangeError();
          stream.enqueue(chunk);
        },
      }),
    );
  let entries;
  try {
    entries = await unpackTar(await new Response(counted).arrayBuffer(), { strict: true });
  } catch {
    if (bytes > mostBytes) return "too large";
    throw new PackageError(`The archive of \`${name}\` ${version} is damaged: it cannot be unpacked.`);
  }

  const files = new Map<string, Uint8Array>();
  for (const { header, data } of entries) {
    const parts = header.name.split(/[\\/]/);
    if (parts[0] === "" || parts.includes(".."))
      throw new PackageError(
        `\`${name}\` ${version} was refused: its archive has a path that leaves the package, \`${header.name.slice(0, 100)}\`.`,
      );
    // The first folder is usually `package`, but can have any name.
    const path = parts
      .filter((part) => part && part !== ".")
      .slice(1)
      .join("/");
    if (header.type === "file" && USEFUL.test(path)) files.set(path, data ?? new Uint8Array());
  }
  if (!files.has("package.json"))
    throw new PackageError(`The archive of \`${name}\` ${version} is damaged: it has no package.json.`);
  return { files, bytes };
}
