// A page loads only the sheets that its components import, in an order that the bundler chooses.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";

const read = (file) => fs.readFileSync(file, "utf8");
const files = ["app", "components"].flatMap((folder) =>
  fs.readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`.replaceAll("\\", "/")),
);
const sheets = files.filter((file) => file.endsWith(".css"));
const components = files.filter((file) => file.endsWith(".tsx"));

const sheetsOf = (file) =>
  [...read(file).matchAll(/^import "(.+\.css)";/gm)].map(([, name]) =>
    name.startsWith("@/") ? name.slice(2) : path.posix.join(path.posix.dirname(file), name),
  );
const classListsOf = (file) =>
  [...read(file).matchAll(/className="([^"]+)"/g)].map(([, names]) => names.split(" "));

/** The rules whose whole selector is one class. */
const classRules = sheets.flatMap((sheet) =>
  [...read(sheet).matchAll(/(?<!,\n)^ *\.([\w-]+) \{([^}]*)\}/gm)].map(([, name, body]) => ({
    sheet,
    name,
    properties: [...body.matchAll(/^ *([\w-]+):/gm)].map(([, property]) => property),
  })),
);
const isShared = (sheet) => sheet.startsWith("components/ui/");

test("every sheet is imported", () => {
  const imported = components.flatMap(sheetsOf);
  expect(sheets.filter((sheet) => !imported.includes(sheet))).toEqual([]);
});

test("a component imports a sheet that defines each class that it uses", () => {
  const missing = components.flatMap((file) =>
    classListsOf(file)
      .flat()
      .flatMap((name) => {
        const defining = classRules.filter((rule) => rule.name === name).map(({ sheet }) => sheet);
        const isMissing = defining.length > 0 && !sheetsOf(file).some((sheet) => defining.includes(sheet));
        return isMissing ? `${file} uses .${name} of ${defining[0]}` : [];
      }),
  );
  expect(missing).toEqual([]);
});

test("a shared control's sheet states the order of the layers, since it may be the first to load", () => {
  const unlayered = sheets
    .filter(isShared)
    .filter((sheet) => !read(sheet).startsWith("@layer base, ui;\n\n@layer ui {"));
  expect(unlayered).toEqual([]);
});

test("the classes of one element do not set one property from two sheets of the same layer", () => {
  const overlap = (a, b) => `${a}-`.startsWith(`${b}-`) || b.startsWith(`${a}-`);
  const ties = components.flatMap(classListsOf).flatMap((names) => {
    const rules = classRules.filter(({ name }) => names.includes(name));
    return rules.flatMap((a) =>
      rules
        .filter((b) => a.sheet < b.sheet && isShared(a.sheet) === isShared(b.sheet))
        .filter((b) => a.properties.some((one) => b.properties.some((other) => overlap(one, other))))
        .map((b) => `.${a.name} in ${a.sheet} and .${b.name} in ${b.sheet}`),
    );
  });
  expect(ties).toEqual([]);
});
