import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes, offersNoFix } = checksFor(
  "not-a-callback",
  "const say = async (word: string) => console.log(word); const later = (word: string) => () => say(word);",
);

cases({
  "a result where a function belongs": `
    say("a").then(say("b")); // warns, error
    say("a").catch(console.log("b")); // warns, error
    say("a").then(later("b"), say("c")); // warns, error
    [1].forEach(console.log("b")); // warns, error
    class Bell { on(event: string, handler: () => void) {} }
    new Bell().on("ring", console.log("b")); // warns, error`,
  "calls that give a function, or may": `
    declare function maybe(): (() => void) | undefined;
    declare function anything(): any;
    say("a").then(later("b")).then(maybe()).then(anything()).then(console.log.bind(console));
    console.log("a".replace("a", String(1)), [1].reduce((a, b) => a + b, Number("1")));`,
});

fixes({
  then: [
    'await new Promise((go) => setTimeout(go)).then(later("a")).then(say("b"));',
    '() => say("b")',
    "a",
    "b",
  ],
});

offersNoFix({ "an argument that awaits": 'say("a").then(say(await Promise.resolve("b")));' });
