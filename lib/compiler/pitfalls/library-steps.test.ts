import { checksFor } from "./testing/rule-checks";

checksFor("never-run", 'import _ from "lodash"; const list = [3, 1];').cases({
  "lodash steps that run at once": `
    _(list).forEachRight((n) => { console.log(n); });
    _(list).eachRight((n) => { console.log(n); });
    _({ a: 1 }).forOwnRight((n) => { console.log(n); });
    _.chain(list).push(4).commit();
    _.chain(list).forEachRight((n) => { console.log(n); }); // warns`,
});

checksFor("discarded-result").cases({
  "Zod's meta registers a schema that has an id": `
    import { z } from "zod";
    const name = z.string();
    name.meta({ id: "Name" });
    name.meta({ title: "Name" }); // warns`,
  "Day.js copies for a locale": `
    import dayjs from "dayjs";
    const day = dayjs();
    dayjs.locale("en");
    day.locale();
    day.locale("en"); // warns`,
  "Day.js with the plug-in that mutates": `
    import dayjs from "dayjs";
    import badMutable from "dayjs/plugin/badMutable";
    dayjs.extend(badMutable);
    const day = dayjs();
    day.add(1, "day");`,
  "ts-pattern's narrow returns its receiver": `
    import { match } from "ts-pattern";
    const matching = match<1 | 2>(1).with(1, () => "one");
    matching.narrow();
    console.log(matching.otherwise(() => "two"));`,
  "Hono copies for a base path alone": `
    import { Hono } from "hono";
    const app = new Hono();
    app.basePath("/api"); // warns
    app.basePath("/api").get("/a", (c) => c.text("a"));`,
});
