import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes, says } = checksFor("extra-arguments", 'const texts = ["8", "9"];');

cases({
  "an optional parameter that means something else": `
    const pad = (text: string, width = 4) => text.padStart(width);
    console.log(texts.map(parseInt)); // warns
    console.log(texts.map(Number.parseInt)); // warns
    console.log(texts.flatMap(pad)); // warns
    console.log(Array.from(texts, parseInt)); // warns`,
  "correct code that looks alike": `
    import _ from "lodash";
    const label = (text: string, index = 0) => index + text;
    const needs = (text: string, place: number) => place + text;
    const ignores = (text: string, width?: number) => text;
    console.log(texts.map(Number), texts.map(parseFloat), texts.map(label), texts.map(needs), texts.map(ignores));
    console.log(texts.map((text) => parseInt(text)), texts.map(_.parseInt));
    texts.forEach(console.log);`,
});

fixes({ parseInt: ["console.log(texts.map(parseInt).join());", "(item) => parseInt(item)", "8,9"] });

says(
  "console.log(texts.map(parseInt));",
  "map",
  "`map` also passes each item's index, and `parseInt` takes it as its `radix`.",
);
