// Written by scripts/list-libraries.mjs. Do not edit.
export const VERSIONS: Record<string, string | undefined> = {
  "d3-selection": "3.0.1",
  dayjs: "1.11.23",
  "drizzle-orm": "0.45.4",
  hono: "4.13.27",
  jquery: "4.1.0",
  kysely: "0.28.21",
  lodash: "4.18.1",
  moment: "2.31.0",
  neverthrow: "8.2.0",
  react: "19.3.1",
  remeda: "2.62.4",
  rxjs: "7.8.2",
  "ts-pattern": "5.9.2",
  zod: "4.6.7",
};
