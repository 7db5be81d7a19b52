// Every way to import lodash is served by one copy, so a wrapper or a mixin is the same through all of them.
import lodash from "lodash";

type Load = () => Promise<Record<string, unknown>>;

const WHOLE = ["", "/index", "/lodash"];
/** Each of these modules exports part of lodash. Importing one gives all of lodash. */
const GROUPS = [
  "array",
  "collection",
  "date",
  "function",
  "lang",
  "math",
  "number",
  "object",
  "seq",
  "string",
  "util",
];

const withMembers = (library: object): Record<string, unknown> => ({ ...library, default: library });

export const modules: Record<string, Load> = {
  // The converter rewrites the functions that it is given, so it gets a fresh copy of lodash.
  async "lodash/fp"() {
    // @ts-expect-error This file of lodash has no types.
    const { default: convert } = await import("lodash/fp/_baseConvert");
    const fresh = lodash.runInContext();
    return withMembers(convert(fresh, fresh));
  },
};

for (const owner of ["lodash", "lodash-es"]) {
  for (const [name, member] of Object.entries(lodash))
    modules[`${owner}/${name}`] = async () => ({ default: member });
  for (const path of [...WHOLE, ...GROUPS.map((group) => `/${group}`)])
    modules[owner + path] = async () => withMembers(lodash);
}
