// Results that cost seconds to make are kept on disk, so that the build and every test process make each once.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { deserialize, serialize } from "node:v8";
import { GENERATED_DIR, ROOT } from "./paths";
import { writeWhole } from "./write-whole";

/** All the code that a cached result can come from. */
const SOURCES = ["lib", "scripts/build"];
const IS_TEST = /\.test\.ts$|(^|[\\/])testing[\\/]/;

const hashOf = (data: string | Buffer): string =>
  createHash("sha256").update(data).digest("hex").slice(0, 24);

/** The cache of the project at `root`. Any change to its code, its packages or Node starts an empty one. */
export class Cache {
  #folder: string | undefined;

  constructor(
    private readonly root: string,
    private readonly home: string,
  ) {}

  /** `key` holds all that `make` depends on besides the code. A result that `isSound` refuses is not kept. */
  async get<Result>(
    key: unknown[],
    make: () => Result | Promise<Result>,
    isSound: (result: Result) => boolean = () => true,
  ): Promise<Result> {
    const folder = (this.#folder ??= this.#open());
    const file = path.join(folder, hashOf(JSON.stringify(key)));
    if (fs.existsSync(file)) return deserialize(fs.readFileSync(file));
    const result = await make();
    if (isSound(result)) writeWhole(file, serialize(result));
    return result;
  }

  #open(): string {
    const files = SOURCES.flatMap((source) =>
      fs
        .readdirSync(path.join(this.root, source), { recursive: true, encoding: "utf8" })
        .map((name) => path.join(source, name)),
    ).filter((file) => !IS_TEST.test(file) && fs.statSync(path.join(this.root, file)).isFile());
    const contents = [...files, "package-lock.json", "tsconfig.json"]
      .sort()
      .map((file) => [file, hashOf(fs.readFileSync(path.join(this.root, file)))]);
    const current = hashOf(JSON.stringify([process.version, contents]));
    fs.mkdirSync(this.home, { recursive: true });
    for (const name of fs.readdirSync(this.home))
      if (name !== current) fs.rmSync(path.join(this.home, name), { recursive: true, force: true });
    return path.join(this.home, current);
  }
}

export const cache = new Cache(ROOT, path.join(GENERATED_DIR, "cache"));
