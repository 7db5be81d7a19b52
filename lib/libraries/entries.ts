// Written by scripts/list-libraries.mjs. Do not edit.
export { entry as better_sqlite3 } from "./better-sqlite3/entry";
export { entry as d3_selection } from "./d3-selection/entry";
export { entry as dayjs } from "./dayjs/entry";
export { entry as drizzle_orm } from "./drizzle-orm/entry";
export { entry as hono } from "./hono/entry";
export { entry as jquery } from "./jquery/entry";
export { entry as kysely } from "./kysely/entry";
export { entry as lodash } from "./lodash/entry";
export { entry as moment } from "./moment/entry";
export { entry as neverthrow } from "./neverthrow/entry";
export { entry as react } from "./react/entry";
export { entry as remeda } from "./remeda/entry";
export { entry as rxjs } from "./rxjs/entry";
export { entry as ts_pattern } from "./ts-pattern/entry";
export { entry as zod } from "./zod/entry";
