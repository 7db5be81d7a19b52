import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import type * as k from "kysely";
import { heavyShips } from "./solution";

// The dummy driver returns no rows, so the checks run the query's syntax tree over these tables.
// That judges what a query means, however it is spelt.
type Row = Record<string, unknown>;
type Joined = Record<string, Row>;

const TABLES: Record<string, Row[]> = {
  ship: [
    { id: 1, name: "Puffin", tonnes: 800 },
    { id: 2, name: "Gannet", tonnes: 5000 },
    { id: 3, name: "Petrel", tonnes: 12000 },
    { id: 4, name: "Fulmar", tonnes: 7000 },
  ],
  berth: [
    { code: "A1", ship_id: 2 },
    { code: "B4", ship_id: 3 },
    { code: "C2", ship_id: 1 },
  ],
};

const TESTS: Record<string, ((a: number, b: number) => boolean) | undefined> = {
  "=": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<>": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

type Node =
  | k.AliasNode
  | k.AndNode
  | k.BinaryOperationNode
  | k.ColumnNode
  | k.IdentifierNode
  | k.OperatorNode
  | k.OrNode
  | k.ParensNode
  | k.RawNode
  | k.ReferenceNode
  | k.SelectAllNode
  | k.TableNode
  | k.ValueNode;

function unsupported(what: string): never {
  throw new Error(`these checks run joins, columns, comparisons and ordering, but not ${what}`);
}

function nameOf(given: k.OperationNode): string {
  const node = given as Node;
  if (node.kind === "AliasNode") return nameOf(node.alias);
  if (node.kind === "IdentifierNode") return node.name;
  if (node.kind === "TableNode") return node.table.identifier.name;
  if (node.kind === "ReferenceNode" || node.kind === "ColumnNode") return nameOf(node.column);
  if (node.kind === "OperatorNode") return node.operator;
  if (node.kind === "RawNode") return node.sqlFragments.join("").trim();
  return node.kind === "SelectAllNode" ? "*" : unsupported(node.kind);
}

const columnsOf = (row: Joined, table?: k.TableNode): Row =>
  table ? (row[nameOf(table)] ?? {}) : Object.assign({}, ...Object.values(row));

function valueOf(given: k.OperationNode, row: Joined): unknown {
  const node = given as Node;
  switch (node.kind) {
    case "ValueNode":
      return node.value;
    case "AliasNode":
    case "ParensNode":
      return valueOf(node.node, row);
    case "ColumnNode":
      return columnsOf(row)[nameOf(node)] ?? null;
    case "ReferenceNode":
      return columnsOf(row, node.table)[nameOf(node)] ?? null;
    case "AndNode":
      return valueOf(node.left, row) && valueOf(node.right, row);
    case "OrNode":
      return valueOf(node.left, row) || valueOf(node.right, row);
    case "BinaryOperationNode": {
      const test = TESTS[nameOf(node.operator)] ?? unsupported(nameOf(node.operator));
      const [left, right] = [valueOf(node.leftOperand, row), valueOf(node.rightOperand, row)];
      return left !== null && right !== null && test(left as number, right as number);
    }
    default:
      return unsupported(node.kind);
  }
}

function scan(given: k.OperationNode): Joined[] {
  const node = given as Node;
  const rows = TABLES[nameOf(node.kind === "AliasNode" ? node.node : node)];
  return rows.map((row) => ({ [nameOf(node)]: row }));
}

function join(rows: Joined[], { joinType, table, on }: k.JoinNode): Joined[] {
  if (!["InnerJoin", "LeftJoin", "RightJoin"].includes(joinType)) unsupported(joinType);
  const [kept, others] = joinType === "RightJoin" ? [scan(table), rows] : [rows, scan(table)];
  return kept.flatMap((row) => {
    const pairs = others.map((other) => ({ ...row, ...other })).filter((pair) => !on || valueOf(on.on, pair));
    return pairs.length > 0 || joinType === "InnerJoin" ? pairs : [row];
  });
}

function rowsFor(minimum: number): Row[] {
  const { from, joins = [], where, orderBy, limit, selections = [] } = heavyShips(minimum).toOperationNode();
  const compare = (a: Joined, b: Joined): number => {
    for (const { orderBy: key, direction } of orderBy?.items ?? []) {
      const [x, y] = [valueOf(key, a), valueOf(key, b)] as number[];
      if (x !== y) return (x < y ? -1 : 1) * (direction && nameOf(direction) === "desc" ? -1 : 1);
    }
    return 0;
  };
  const pick = (row: Joined): Row =>
    Object.fromEntries(
      selections.flatMap(({ selection }) =>
        nameOf(selection) === "*"
          ? Object.entries(columnsOf(row))
          : [[nameOf(selection), valueOf(selection, row)]],
      ),
    );
  return joins
    .reduce(join, from?.froms.flatMap(scan) ?? [])
    .filter((row) => !where || valueOf(where.where, row))
    .toSorted(compare)
    .slice(0, limit && Number(valueOf(limit.limit, {})))
    .map(pick);
}

const namesFor = (minimum: number) => rowsFor(minimum).map(({ name }) => name);

types("A row has a name, and a berth that may be null", async () => {
  const [row] = await heavyShips(5000).execute();
  expectType<{ name: string; berth: string | null }>(row);
});

types("The minimum is a number", () => {
  heavyShips(5000);
  mustNotCompile(() => heavyShips("5000"));
});

behaviour("A row holds the ship's name and its berth's code, and nothing else", () => {
  const row = rowsFor(0).find(({ name }) => name === "Petrel");
  expect(row, "the row for Petrel, at berth B4").toEqual({ name: "Petrel", berth: "B4" });
});

behaviour("A ship with no berth is still listed", () => {
  const row = rowsFor(0).find(({ name }) => name === "Fulmar");
  expect(row, "the row for Fulmar, which has no berth").toEqual({ name: "Fulmar", berth: null });
});

behaviour("Only ships of at least the minimum are listed", () => {
  expect(namesFor(5000).toSorted(), "the ships of 5000 tonnes or more").toEqual(["Fulmar", "Gannet", "Petrel"]);
  expect(namesFor(9000), "the ships of 9000 tonnes or more").toEqual(["Petrel"]);
});

behaviour("The heaviest ship comes first", () => {
  expect(namesFor(0), "the order of all four ships").toEqual(["Petrel", "Fulmar", "Gannet", "Puffin"]);
});
