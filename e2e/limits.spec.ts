import { expect, test } from "./support/test";
import { warmTest } from "./support/warm-test";
import { codeLink } from "./support/workbench";

async function expectNextEditToWork(bench) {
  await bench.replaceText('console.log("a".repeat(2).concat("!"));');
  await expect(bench.link("concat")).toHaveAttribute("data-type", "string");
  await expect(bench.output).toHaveText(["aa!"]);
  await expect(bench.notices).toHaveCount(0);
}

const LIMITS = [
  ["source length", `// ${"long line\n// ".repeat(16_000)}`, "200,000 characters"],
  ["links in a chain", `"a"${".trim()".repeat(121)}`, "limit is 120"],
  ["run time", "for (;;);", "5 seconds"],
  ["console entries", "for (let n = 0; n < 1e6; n++) console.log(n);", "1,000 entries"],
  ["entry length", 'console.log("a".repeat(1e6));', "10,000 characters"],
  ["imports", 'import "./rows";', /rows.*cannot be imported/],
];

warmTest("each limit is named, and the next edit works", async ({ bench }) => {
  await bench.open("");
  for (const [limit, code, notice] of LIMITS)
    await test.step(limit, async () => {
      await bench.replaceText(code);
      await expect(bench.notices).toHaveText(typeof notice === "string" ? new RegExp(notice) : notice);
      await expectNextEditToWork(bench);
    });
});

warmTest("a type that keeps the checker busy leads to a restart, with the code intact", async ({ bench }) => {
  // Each line takes the checker a long while, and holds on to little memory.
  const slow = Array.from(
    { length: 400 },
    (_, n) =>
      `declare const a${n}: \`\${D}\${D}\${D}\${D}\`; const b${n}: \`\${number}${n % 10}\` | \`\${string}x${n}\${string}\` | Many = a${n};`,
  );
  const many = Array.from({ length: 300 }, (_, n) => `\`\${string}y${n}\${string}\``).join(" | ");
  await bench.open(
    `console.log("intact");\ntype D = 0|1|2|3|4|5|6|7|8|9; type Many = ${many} | \`\${number}\`;\n${slow.join("\n")}`,
  );
  await expect(bench.notices).toContainText("limit of 10 seconds");
  await expect(bench.root).toContainText("could not be checked");
  await expect(bench.root).not.toContainText(/No chains|No problems|No errors/);
  await bench.expectCode('console.log("intact");');
  await expectNextEditToWork(bench);
});

test("a crashed compiler is restarted", async ({ page, bench }) => {
  await bench.open('"a".trim().at(0)');
  const crashing = page.workers().find((worker) => worker.url().includes("compiler"));
  const edited = '"a".trim().at(0)?.length';
  // Clicking into the editor asks the compiler questions too, and a crash on one of those needs no notice.
  await crashing.evaluate((fatalText) => {
    const post = self.postMessage;
    let hasCrashed = false;
    self.postMessage = (message, ...rest) => {
      hasCrashed ||= message.workingOn === fatalText;
      if (hasCrashed) reportError(new Error("crashed on purpose"));
      else post(message, ...rest);
    };
  }, edited);
  await bench.replaceText(edited);
  await expect(bench.link("length")).toHaveAttribute("data-type", "number | undefined");
  await expect(bench.notices).toContainText("restarted");
  await expect.poll(() => page.workers().includes(crashing)).toBe(false);
});

const USES_ZOD = codeLink('import { z } from "zod";\nconsole.log(z.string().parse("fine"));');

/** Each file fails until its notice has been seen, in the order in which the page needs them. */
async function failInTurn({ page, context, bench }, files) {
  for (const [, file] of files) await context.route(file, (route) => route.abort());
  await page.goto(USES_ZOD);
  for (const [what, file, isForRun] of files) {
    if (isForRun) await bench.run();
    await expect(bench.notices).toHaveText([new RegExp(`^${what}.* could not be downloaded`)]);
    await context.unroute(file);
    await bench.button("Retry").click();
  }
  await expect(bench.link("parse")).toHaveAttribute("data-type", "string");
  await bench.ready();
  await expect(bench.notices).toHaveCount(0);
  expect(await bench.run()).toEqual(["fine"]);
}

for (const file of [/editor\.\w+\.js/, /editor-core\.\w+\.js/, /editor\.\w+\.css/])
  test(`a failed download of ${file.source} is named and can be retried`, ({ page, context, bench }) =>
    failInTurn({ page, context, bench }, [["The editor", file]]));

test("each failed download for a check or a run is named and can be retried", ({ page, context, bench }) =>
  failInTurn({ page, context, bench }, [
    ["The compiler", /engine\/compiler/],
    ["The standard library's types", /engine\/standard\./],
    ["The library zod .zod.types.json", /engine\/zod\.types/],
    ["The library zod .zod.js", /engine\/zod\.\w+\.js$/, true],
    ["The sandbox", /engine\/runtime/],
  ]));
