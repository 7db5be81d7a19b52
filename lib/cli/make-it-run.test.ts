import fs from "node:fs";
import { expect, test, vi } from "vitest";
import { preview } from "@/lib/model/snapshot";
import { ROOT } from "@/lib/node/paths";
import { OpenedInNode } from "./testing/press-in-project";
import { temporaryProject } from "./testing/temporary-project";

vi.setConfig({ testTimeout: 120_000 });

const compilerOptions = {
  strict: true,
  lib: ["es2022"],
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  experimentalDecorators: true,
  skipLibCheck: true,
  types: [],
};
const BROKEN = 'throw new Error("needs a server");';
const fakePackage = (name, types) => ({
  [`node_modules/${name}/package.json`]: { name, main: "index.js", types: "index.d.ts" },
  [`node_modules/${name}/index.d.ts`]: types,
  [`node_modules/${name}/index.js`]: BROKEN,
});

function open(main, files = {}, borrowed: string[] = []) {
  const root = temporaryProject({
    "tsconfig.json": { compilerOptions },
    "console.d.ts":
      "declare const console: { log(value: unknown): void }, setTimeout: (work: () => void) => void;",
    "main.ts": main,
    ...files,
  });
  fs.mkdirSync(`${root}/node_modules`, { recursive: true });
  for (const name of borrowed)
    fs.symlinkSync(`${ROOT}/node_modules/${name}`, `${root}/node_modules/${name}`, "junction");
  return new OpenedInNode(`${root}/main.ts`);
}

/** Presses the button of the chain that has this link, and gives the link's value. */
async function valueOf(opened, link) {
  const find = ({ chains }) => chains.find(({ steps }) => steps.some(({ name }) => name === link));
  const before = opened.analyse();
  expect(before.blocked).toContain(find(before).id);
  await opened.makeItRun(find(before));
  const after = opened.analyse();
  expect(
    after.problems.map(({ message }) => message),
    opened.text,
  ).toEqual([]);
  const { trace, entries } = await opened.run();
  const { id, steps } = find(after);
  const step = trace[id]?.samples[0]?.steps[steps.findIndex(({ name }) => name === link)];
  expect(step?.outcome, `${opened.text}\n${entries.map(({ text }) => text)}`).toBe("returned");
  return preview(step.value);
}

test("a method runs past decorators, other members and other modules' statements, and so does the next", async () => {
  const main = `import { Service, Table } from "frame";
import { type Role, shout, motd } from "./barrel";
import type { Trip } from "./trip";
export const port = [Service()].slice().at(0);
@Service()
export class Shelves {
  greeting = motd;
  constructor(@Table() private readonly sizes: number[]) {}
  label(role: Role) { return [role].map(shout).concat(String(this.sizes.length)).join(); }
  plan(trip: Trip) { return trip.stop("York").stops.includes("York"); }
}
`;
  const opened = open(main, {
    ...fakePackage(
      "frame",
      "export function Service(): ClassDecorator; export function Table(): ParameterDecorator;",
    ),
    "barrel.ts": 'export * from "./words";\nexport { motd } from "./motd";',
    "motd.ts": `export const motd = "";\n${BROKEN}`.replace('""', "JSON.parse('')"),
    "words.ts": `export enum Role { Admin = "admin" }\nconst marks: string[] = [];\nmarks.push("!");\nexport const shout = (text: string) => text + marks[0];\n${BROKEN}`,
    "trip.ts":
      "export class Trip { stops: string[] = []; stop(name: string) { this.stops.push(name); return this; } }",
  });
  expect(await valueOf(opened, "join")).toContain("admin!,3");
  expect(await valueOf(opened, "includes")).toBe("true");
  expect(opened.text).not.toContain(".label(");
  expect(opened.text.replace(/\n\/\/ Sample[^]*?End of the samples\./g, "")).toBe(main);
});

test("a Kysely field gets a driver that sends nothing", async () => {
  const opened = open(
    `import type { Kysely } from "kysely";
export class Shelves {
  constructor(private readonly db: Kysely<{ book: { title: string } }>) {}
  titled(title: string) { return this.db.selectFrom("book").selectAll().where("title", "=", title).compile().sql; }
}`,
    {},
    ["kysely"],
  );
  expect(await valueOf(opened, "sql")).toMatch(/from .+book.+ where .+title.+ = \$1/);
});

test("hooks give their first values, and a handler inside the component is called", async () => {
  const opened = open(
    `import { useEffect, useMemo, useState } from "react";
import { useUser } from "./user";
export function List({ prefix }: { prefix: string }) {
  const [items] = useState(["b", "a"]);
  const user = useUser();
  useEffect(() => { ${BROKEN} });
  const sorted = useMemo(() => items.slice().sort().join(), [items]);
  const onPick = (at: number) => user.tags.slice(at).map((tag) => prefix + tag).length;
  return [sorted, onPick];
}`,
    {
      ...fakePackage(
        "react",
        "export function useState<T>(first: T): [T]; export function useMemo<T>(make: () => T, on: unknown[]): T; export function useEffect(effect: () => void): void;",
      ),
      "user.ts": `export function useUser(): { tags: string[] } { ${BROKEN} }`,
    },
  );
  expect(await valueOf(opened, "join")).toContain("a,b");
  expect(await valueOf(opened, "length")).toMatch(/^\d$/);
});

test("a router's handler is called, and a client that needs a server gives samples of its types", async () => {
  const opened = open(
    `import { client, Router } from "web";
export const router = Router();
router.get("/", async (request) => {
  const rows = await client.rows(request.path);
  return rows.map((row) => row.size).every(Number.isInteger);
});
router.listen();`,
    fakePackage(
      "web",
      `export function Router(): { get(path: string, handler: (request: { path: string }) => unknown): void; listen(): void };
export const client: { rows(path: string): Promise<{ size: number }[]> };`,
    ),
  );
  expect(await valueOf(opened, "every")).toBe("true");
});

test("settings that another module checks against the environment get a sample", async () => {
  const opened = open('import { base } from "./api";\nexport const host = () => base.split("/").at(2);', {
    "api.ts": 'import { env } from "./env";\nexport const base = env.API_URL;',
    "env.ts": `function read(): { API_URL: string } { ${BROKEN} }\nexport const env = read();`,
  });
  expect(await valueOf(opened, "at")).toContain("example.com");
});

test("a chain that the top level plainly runs is not blocked, and a stored function is named", async () => {
  const opened = open(`function used() { return [1].slice().at(0); }
used();
[[1]].map((list) => list.slice().at(0));
export const guards = [() => [1].slice().at(0)];`);
  const { chains, blocked } = opened.analyse();
  expect(blocked).toEqual([chains.at(-1)!.id]);
  expect((await opened.makeItRun(chains.at(-1)!)).lacking).toEqual(["a name for the function on line 4"]);
});
