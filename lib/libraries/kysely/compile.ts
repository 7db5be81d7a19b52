// The reader's compiler and plugins are never called: new ones of Kysely's own take their place.
import * as kysely from "kysely";
import type { LensKit } from "@/lib/sandbox/values/lens-kit";
import { chainOf, InertCopier, OTHER_BUILT_INS, watchMethods } from "@/lib/libraries/shared/sql-inert-copy";
import { listItems } from "@/lib/libraries/shared/list-items";
import { excuseFor, NeedsReadersCode, sqlText, UNKNOWN_DIALECT } from "@/lib/libraries/shared/sql-text";
import { inUse } from "./executors";

const { CamelCasePlugin, DeduplicateJoinsPlugin, ParseJSONResultsPlugin, WithSchemaPlugin } = kysely;

const COMPILERS = [
  { name: "SQLite", Compiler: kysely.SqliteQueryCompiler },
  { name: "PostgreSQL", Compiler: kysely.PostgresQueryCompiler },
  { name: "MySQL", Compiler: kysely.MysqlQueryCompiler },
  { name: "SQL Server", Compiler: kysely.MssqlQueryCompiler },
  { name: "a custom dialect", Compiler: kysely.DefaultQueryCompiler },
];

/** For a fragment whose dialect is not known. */
class FragmentCompiler extends kysely.DefaultQueryCompiler {
  protected override getCurrentParameterPlaceholder(): string {
    return "?";
  }
}

const QUERY_ID = { queryId: "lens" };
const RESULTS_ONLY = new ParseJSONResultsPlugin();

const isKyselyIntact = watchMethods([
  ...new Set(
    [
      ...COMPILERS.map(({ Compiler }) => Compiler),
      kysely.OperationNodeTransformer,
      CamelCasePlugin,
      DeduplicateJoinsPlugin,
      WithSchemaPlugin,
    ].flatMap(({ prototype }) => chainOf(prototype)),
  ),
  ...OTHER_BUILT_INS,
]);

/** A controlled transaction wraps its executor. */
const innermost = (kit: LensKit, executor: unknown): unknown => kit.field(executor, "#executor") ?? executor;

const stockOf = (kit: LensKit, compiler: unknown): (typeof COMPILERS)[number] | undefined =>
  COMPILERS.find(({ Compiler }) => kit.inherits(compiler, Compiler.prototype));

/** A sub-query or a fragment takes the compiler of the program's databases, if they are all of one class. */
function compilerOf(kit: LensKit, executor: unknown): unknown {
  const own = kit.field(innermost(kit, executor), "#compiler");
  const classes = new Set(
    inUse.compilers.map((one) => (kit.proxyParts(one) ? one : Object.getPrototypeOf(one))),
  );
  return own ?? (classes.size === 1 ? inUse.compilers[0] : undefined);
}

export function dialectName(kit: LensKit, executor: unknown): string {
  const compiler = compilerOf(kit, executor);
  return compiler ? (stockOf(kit, compiler)?.name ?? "a custom dialect") : "an unknown dialect";
}

/** Whether `found` is of the same class as `stock`, with no method put on the object itself. */
const isLike = (kit: LensKit, found: unknown, stock: object): boolean =>
  !kit.proxyParts(found) &&
  Object.getPrototypeOf(found) === Object.getPrototypeOf(stock) &&
  Object.getOwnPropertyNames(found).length === Object.getOwnPropertyNames(stock).length;

function stockPlugin(kit: LensKit, copier: InertCopier, plugin: unknown): kysely.KyselyPlugin | undefined {
  const { field, inherits } = kit;
  let stock: kysely.KyselyPlugin | undefined;
  if (inherits(plugin, WithSchemaPlugin.prototype))
    stock = new WithSchemaPlugin(copier.copy(field(field(plugin, "#transformer"), "#schema") as string));
  else if (inherits(plugin, CamelCasePlugin.prototype))
    stock = new CamelCasePlugin(copier.copy(field(plugin, "opt") as object));
  else if (inherits(plugin, DeduplicateJoinsPlugin.prototype)) stock = new DeduplicateJoinsPlugin();
  return stock && isLike(kit, plugin, stock) ? stock : undefined;
}

export interface Query {
  node: kysely.OperationNode;
  executor?: unknown;
  /** Those of a raw fragment, which has no executor. */
  plugins?: unknown;
}

function compile(kit: LensKit, query: Query): string {
  if (!isKyselyIntact()) throw new NeedsReadersCode();
  const copier = new InertCopier(kit);
  const executor = innermost(kit, query.executor);
  const notes: string[] = [];

  let node = copier.copy(query.node) as kysely.RootOperationNode;
  for (const copy of copier.copy((query.plugins ?? kit.field(executor, "#plugins") ?? []) as unknown[])) {
    const plugin = copier.originalOf(copy);
    if (isLike(kit, plugin, RESULTS_ONLY)) continue;
    const stock = stockPlugin(kit, copier, plugin);
    if (stock) node = stock.transformQuery({ node, queryId: QUERY_ID });
    else if (notes.length === 0) notes.push("without your plugins");
  }

  const changesQueries = (plugins: object): boolean =>
    listItems(kit, plugins).some((plugin) => !isLike(kit, plugin, RESULTS_ONLY));
  if (!kit.field(executor, "#compiler") && inUse.pluginLists.some(changesQueries))
    notes.push("before the outer query's plugins");

  const found = compilerOf(kit, executor);
  if (!found) notes.push(UNKNOWN_DIALECT);
  const compiler = new (stockOf(kit, found)?.Compiler ?? FragmentCompiler)();
  if (found && !isLike(kit, found, compiler)) notes.push("without your compiler");
  const { sql, parameters } = compiler.compileQuery(node, QUERY_ID);
  return sqlText(
    kit,
    sql,
    parameters.map((parameter) => copier.originalOf(parameter)),
    notes,
  );
}

export function queryText(kit: LensKit, query: Query): string {
  try {
    return compile(kit, query);
  } catch (error) {
    return excuseFor(error);
  }
}
