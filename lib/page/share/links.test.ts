import { crc32 } from "node:zlib";
import fc from "fast-check";
import { deflateSync } from "fflate";
import lz from "lz-string";
import { describe, expect, test } from "vitest";
import { analyse } from "@/lib/node/engine";
import { normaliseSource } from "@/lib/model/text";
import { toMarkdown } from "./markdown";
import { readLink } from "./read-link";
import FROZEN from "./testing/frozen-links.json";
import { sealV1 } from "./v1";
import { shareFragment, typeScriptPlaygroundLink } from "./write-link";

const CODE = `const text = "a+b ü 🙂 100%";\nconsole.log(text.split(" ").join(" "));\n// ${"pear fig plum ".repeat(9)}\nlet end = f(1)`;
const anyCode = fc
  .string({
    unit: fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)),
    size: "medium",
  })
  .map(normaliseSource)
  .map(normaliseSource);
const seeded = { seed: 20264, numRuns: 300 };
const lzLink = (code) => `#code/${lz.compressToEncodedURIComponent(code)}`;

test.each(FROZEN)("the released link $hash opens", ({ hash, opens }) => {
  expect(readLink(hash)).toEqual(opens);
});

describe("our links", () => {
  test("give back any text and cursor, and end in a letter or digit", () => {
    fc.assert(
      fc.property(anyCode, fc.option(fc.nat(), { nil: undefined }), (code, at) => {
        const link = shareFragment({ code, at });
        expect(link).toMatch(/^#v1\/[\w-]+[a-z\d]$/);
        expect(readLink(link)).toEqual({ code, at });
      }),
      seeded,
    );
  });

  test("are damaged or unharmed after any cut, change, gap or insertion", () => {
    fc.assert(
      fc.property(
        anyCode,
        fc.nat(),
        fc.nat(12),
        fc.string({ maxLength: 3 }),
        fc.boolean(),
        (code, place, removed, inserted, isCut) => {
          const link = shareFragment({ code });
          const at = 4 + (place % (link.length - 4));
          const altered = link.slice(0, at) + inserted + (isCut ? "" : link.slice(at + removed));
          expect([{ code }, { fault: "damaged" }]).toContainEqual(readLink(altered));
        },
      ),
      { ...seeded, numRuns: 2_000 },
    );
  });

  test("carry the standard CRC-32", () => {
    const data = shareFragment({ code: CODE }).slice(4);
    expect(parseInt(data.slice(-8), 16)).toBe(crc32(data.slice(0, -8)));
  });

  test.each([
    ["#v", "damaged"],
    ["#v1", "damaged"],
    ["#v1/", "damaged"],
    ["#v2/abc", "newer"],
    ["#v10/abc", "newer"],
  ])("%s is %s", (hash, fault) => {
    expect(readLink(hash)).toEqual({ fault });
  });

  test("survive wrapped lines, Markdown escapes and words that follow", () => {
    const link = shareFragment({ code: CODE });
    for (const arrived of [
      `${link.slice(0, 40)}%0A%20${link.slice(40)}`,
      link.replace(/[_-]/g, "\\$&"),
      `${link}%20thanks`,
      `${link}_`,
    ]) {
      expect(readLink(arrived)).toEqual({ code: CODE });
    }
  });
});

describe.each([
  ["ours", shareFragment({ code: CODE })],
  ["#code/", lzLink(CODE)],
  ["#src=", `#src=${encodeURIComponent(CODE)}`],
])("%s as it arrives", (_, link) => {
  test.each([".", ").", ",", "?", "]", ">"])("with %s stuck to it", (punctuation) => {
    expect(readLink(link + punctuation)).toEqual({ code: CODE });
  });
});

test("the TypeScript Playground's links open after escaping", () => {
  const link = lzLink(CODE);
  expect(link).toContain("+");
  const escaped = (text) => `#${encodeURIComponent(text.slice(1))}`;
  for (const arrived of [
    link.replaceAll("+", " "),
    link.replaceAll("+", "%20"),
    escaped(link),
    escaped(escaped(link)),
    `${link}?ssl=1`,
  ]) {
    expect(readLink(arrived)).toEqual({ code: CODE });
  }
});

test("the bounded lz decoder agrees with lz-string, and never takes a cut link for other code", () => {
  fc.assert(
    fc.property(
      fc.oneof(anyCode, fc.string({ unit: fc.constantFrom("a", "b"), size: "large" })),
      fc.nat(),
      (code, cut) => {
        const link = lzLink(code);
        expect(readLink(link)).toEqual({ code });
        expect([{ code }, { fault: "damaged" }]).toContainEqual(
          readLink(link.slice(0, 6 + (cut % (link.length - 6)))),
        );
      },
    ),
    seeded,
  );
});

test("every form stops at the size limit", () => {
  const bomb = `#v1/${sealV1(deflateSync(new Uint8Array(60_000_000).fill(32)))}`;
  const over = "a".repeat(200_001);
  for (const link of [
    bomb,
    lzLink("a".repeat(1_000_000)),
    shareFragment({ code: over }),
    lzLink(over),
    `#src=${over}`,
  ]) {
    expect(readLink(link)).toEqual({ fault: "too-large" });
  }
  expect(readLink(shareFragment({ code: "\u0001".repeat(200_000) })).code).toHaveLength(200_000);
});

test("other fragments are no links", () => {
  for (const hash of ["", "#main", "#view"]) expect(readLink(hash)).toBeUndefined();
});

test("the link to the TypeScript Playground holds the code and its options", () => {
  const { search, hash } = new URL(typeScriptPlaygroundLink(CODE));
  expect(search).toBe("?target=99&moduleDetection=3&jsx=0");
  expect(lz.decompressFromEncodedURIComponent(hash.slice("#code/".length))).toBe(CODE);
});

test("Markdown has the types as comments, in a fence that the code cannot close", async () => {
  const source = '"```"\n  .split("")\n  .length;\n';
  const markdown = toMarkdown(source, (await analyse(source)).chains, "link");
  expect(markdown).toBe(
    '````ts\n"```" // "```"\n  .split("") // string[]\n  .length; // number\n````\n\n[Open in Chainlens](link)\n',
  );
});

test("Markdown's fence names the language", () => {
  expect(toMarkdown("a", [], "link", "js")).toMatch(/^```js\n/);
});

describe("language and options", () => {
  const settings = { language: "js", options: { strict: false } };
  const sealed = (payload) => `#v1/${sealV1(deflateSync(Buffer.from(JSON.stringify(payload))))}`;
  const query = "filetype=js&strict=false&target=7&ssl=1";

  test("travel in our links, without what was ignored", () => {
    expect(readLink(shareFragment({ code: "a", ...settings, ignored: ["lib"] }))).toEqual({
      code: "a",
      ...settings,
    });
  });

  test("leave a link as it was when they are the default", () => {
    expect(shareFragment({ code: "a", language: "ts", options: {} })).toBe(shareFragment({ code: "a" }));
  });

  test("never make a link unreadable", () => {
    fc.assert(
      fc.property(fc.jsonValue(), fc.jsonValue(), (language, options) => {
        expect(readLink(sealed({ code: "a", language, options })).code).toBe("a");
      }),
      seeded,
    );
    const options = { strict: false, checkJs: "yes", future: true };
    expect(readLink(sealed({ code: "a", language: "toString", options }))).toEqual({
      code: "a",
      options: { strict: false },
    });
  });

  test.each([
    `?${query}${lzLink(CODE)}`,
    `?${query.replaceAll("&", "&amp;")}${lzLink(CODE)}`,
    `?${query}${lzLink(CODE).replace("#", "%23")}`,
    `?${query}#src=${encodeURIComponent(CODE)}`,
    `?useJavaScript=true&strict=false${lzLink(CODE)}`,
    `#?${query}${lzLink(CODE)}`,
    `?filetype=js#?strict=false${lzLink(CODE)}`,
    `${lzLink(CODE)}?filetype=js&strict=false).`,
  ])("are read from the Playground's query, form %#", (address) => {
    expect(readLink(address)).toEqual({ code: CODE, ...settings });
  });

  test("are not taken from the code, or from a query before our own link", () => {
    expect(readLink(`?${lzLink(CODE)}`)).toEqual({ code: CODE });
    expect(readLink("#src=a?strict=false:b;%23code")).toEqual({ code: "a?strict=false:b;#code" });
    expect(readLink(`?${query}${shareFragment({ code: "a" })}`)).toEqual({ code: "a" });
    expect(readLink(`?${query}`)).toBeUndefined();
  });

  test("that are not honoured are passed on by name", () => {
    expect(readLink(`?noLib=true${lzLink("a")}`)).toEqual({ code: "a", ignored: ["noLib"] });
  });

  test("go out to the TypeScript Playground, with what follows from them", () => {
    const queryOf = (chosen) =>
      Object.fromEntries(new URL(typeScriptPlaygroundLink("a", chosen)).searchParams);
    expect(queryOf(settings)).toMatchObject({
      filetype: "js",
      checkJs: "false",
      strict: "false",
      noImplicitAny: "false",
    });
    expect(queryOf({ language: "tsx" })).toEqual({ target: "99", moduleDetection: "3", jsx: "4" });
  });
});

test("the Playground's built-in examples are named as such", () => {
  expect(readLink("?q=1#example/hello-world")).toEqual({ fault: "example" });
});
