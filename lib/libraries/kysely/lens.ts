import * as kysely from "kysely";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import type { LensView } from "@/lib/sandbox/values/lenses";
import { dialectName, type Query, queryText } from "./compile";
import { inUse } from "./executors";
import { lensByPrototype, type View } from "@/lib/libraries/shared/lens-by-prototype";
import { sqlText } from "@/lib/libraries/shared/sql-text";

const { AddConstraintNode, AliasNode, AlterTableNode, IdentifierNode, ParensNode, RawNode } = kysely;

/** Where a builder keeps its operation node: in `#props`, or else in a field of its own. */
const NODE_PROPS = [
  "queryNode",
  "node",
  "rawNode",
  "joinNode",
  "onConflictNode",
  "overNode",
  "aggregateFunctionNode",
];
const NODE_FIELDS = ["#node", "#alterColumnNode"];
const ALIASED_FIELDS = ["#queryBuilder", "#rawBuilder", "#expr", "#aggregateFunctionBuilder", "#jsonPath"];

/** The prototypes of Kysely's builders. Those that it does not export are taken from samples. */
function builderPrototypes(): unknown[] {
  const eb = kysely.expressionBuilder<Record<string, Record<string, unknown>>, string>();
  const db = new kysely.Kysely({ dialect: new kysely.SqliteDialect({ database: undefined as never }) });
  const [select, raw, table] = [eb.selectFrom("t"), kysely.sql``, db.schema.alterTable("t")];
  const samples: unknown[] = [
    select,
    select.as("a"),
    raw,
    raw.as("a"),
    table.renameTo("u"),
    table.addIndex("i"),
    table.dropConstraint("c"),
    table.addForeignKeyConstraint("c", ["a"], "u", ["b"]),
  ];
  const keep = <Builder>(builder: Builder): Builder => (samples.push(builder), builder);
  db.schema
    .createTable("t")
    .addPrimaryKeyConstraint("p", [], keep)
    .addUniqueConstraint("u", [], keep)
    .addCheckConstraint("c", raw, keep);
  eb.fn.countAll().over(keep);
  db.with(
    (cte) => keep(cte("c")),
    () => select,
  );
  // The sample database is not one of the program's.
  inUse.compilers.length = 0;
  const exported = Object.entries(kysely).flatMap(([name, value]) =>
    /^[A-Z].*(Builder|Wrapper)$/.test(name) ? [(value as { prototype: object }).prototype] : [],
  );
  return [...exported, ...samples.map((sample) => Object.getPrototypeOf(sample))];
}

/** Kysely's objects are immutable. */
const immutable = (text: string | undefined): LensView | undefined =>
  text === undefined ? undefined : { text, state: "" };

export const createLenses: CreateLenses = (kit) => {
  const { field, inherits } = kit;
  const firstOf = (owner: unknown, keys: string[]): unknown =>
    keys.reduce<unknown>((found, key) => found ?? field(owner, key), undefined);

  function aliasedQuery(builder: unknown): Query | undefined {
    const inner = firstOf(builder, ALIASED_FIELDS);
    const query = inner ? queryOf(inner) : undefined;
    const alias = field(builder, "#alias");
    const name = typeof alias === "string" ? IdentifierNode.create(alias) : query && queryOf(alias)?.node;
    return query && name && { ...query, node: AliasNode.create(query.node, name) };
  }

  function queryOf(builder: unknown): Query | undefined {
    const props = field(builder, "#props");
    let node = (props ? firstOf(props, NODE_PROPS) : firstOf(builder, NODE_FIELDS)) as
      Query["node"] | undefined;
    if (!node) return aliasedQuery(builder);
    const constraint = field(field(props, "constraintBuilder"), "#node");
    if (constraint)
      node = AlterTableNode.cloneWithTableProps(node as never, {
        addConstraint: AddConstraintNode.create(constraint as never),
      });
    if (inherits(builder, kysely.OrWrapper.prototype) || inherits(builder, kysely.AndWrapper.prototype))
      node = ParensNode.create(node);
    return { node, executor: field(props, "executor"), plugins: field(props, "plugins") };
  }

  function builderText(builder: object): string | undefined {
    const query = queryOf(builder);
    if (query) return queryText(kit, query) || "empty SQL";
    const column = field(builder, "#column");
    if (typeof column === "string")
      return queryText(kit, { node: RawNode.create(["alter column ", ""], [IdentifierNode.create(column)]) });
    const reference = firstOf(builder, ["#dynamicReference", "#table"]);
    return typeof reference === "string" ? `reference to ${reference}` : undefined;
  }

  function transactionText(builder: object): string {
    const props = field(builder, "#props");
    const settings = [field(props, "isolationLevel"), field(props, "accessMode")];
    return ["Kysely transaction, not begun", ...settings.filter((one) => typeof one === "string")].join(", ");
  }

  function creatorView(creator: object): LensView | undefined {
    const props = field(creator, "#props");
    const [executor, node] = [
      field(props, "executor"),
      field(props, "withNode") as Query["node"] | undefined,
    ];
    if (node) return immutable(queryText(kit, { node, executor }));
    const kind = inherits(creator, kysely.Transaction.prototype) ? "Kysely transaction" : "Kysely";
    return immutable(`${kind} for ${dialectName(kit, executor)}`);
  }

  const isFunctionModule = (value: unknown): boolean =>
    typeof value === "function" &&
    field(value, "countAll") !== undefined &&
    field(value, "jsonAgg") !== undefined;

  const each = (classes: { prototype: object }[], view: View): [unknown, View][] =>
    classes.map(({ prototype }) => [prototype, view]);

  return [
    lensByPrototype([
      ...builderPrototypes().map((prototype): [unknown, View] => [
        prototype,
        (builder: object) => immutable(builderText(builder)),
      ]),
      ...each(
        [kysely.QueryCreator, kysely.Kysely, kysely.Transaction, kysely.ControlledTransaction],
        creatorView,
      ),
      ...each([kysely.TransactionBuilder, kysely.ControlledTransactionBuilder], (builder: object) =>
        immutable(transactionText(builder)),
      ),
      [kysely.ConnectionBuilder.prototype, () => immutable("Kysely connection, not taken")],
      [kysely.Command.prototype, () => immutable("Kysely command, waiting for execute()")],
      [
        kysely.SchemaModule.prototype,
        (schema: object) => immutable(`Kysely schema for ${dialectName(kit, field(schema, "#executor"))}`),
      ],
    ]),
    {
      matches: (object) =>
        typeof object === "function" &&
        field(object, "eb") === object &&
        isFunctionModule(field(object, "fn")),
      view: () => immutable("Kysely expression builder"),
    },
    { matches: isFunctionModule, view: () => immutable("Kysely's SQL functions") },
    {
      matches: (object) =>
        field(object, "queryId") !== undefined &&
        typeof field(object, "sql") === "string" &&
        typeof field(field(object, "query"), "kind") === "string",
      view: (compiled: object) =>
        immutable(sqlText(kit, field(compiled, "sql") as string, field(compiled, "parameters") as unknown[])),
    },
  ];
};
