// What queries say about their tables, and the SQL that makes those tables with a few rows.
import ts from "typescript";
import { indent } from "@/lib/compiler/samples/code/layout";
import {
  FAILING_PLACE,
  kindOf,
  sampleBoolean,
  sampleDay,
  sampleNumber,
  sampleString,
} from "@/lib/compiler/samples/code/sample-primitives";
import { type Kind, type Literal, type Relation, Shape } from "@/lib/compiler/samples/code/shape";
import { itemsOf } from "./kit";

const PLACES = [0, 1, 2, 3];
const RELATIONS: Record<string, Relation> = {
  "=": "==",
  "==": "==",
  in: "==",
  is: "==",
  "!=": "!=",
  "<>": "!=",
  "not in": "!=",
  "is not": "!=",
  "<": "<",
  "<=": "<=",
  ">": ">",
  ">=": ">=",
};
const KEYWORDS =
  /^(add|all|as|case|check|default|from|group|in|index|is|limit|on|order|references|select|set|table|to|transaction|unique|values|when|where)$/;

export class Column extends Shape {
  sqlName = this.name;
  /** SQLite numbers the rows in it. */
  isKey = false;
  isUnique = false;
  isInserted = false;
  /** Whether a condition wants it to be null, if one asks. */
  wantsNull?: boolean;
  /** All the values that its type allows. */
  choices: Literal[] = [];
  /** The column that a join matches it with. */
  follows?: Column;

  get sampleKind(): Kind {
    const kind = this.kind ?? this.follows?.sampleKind ?? kindOf(this);
    return this.kind || kind === "number" ? kind : "string";
  }

  /** Notes that a query compares it with a value, or, with no operator, stores the value in it. */
  meets(checker: ts.TypeChecker, operand: ts.Expression | undefined, operator = ""): void {
    const relation = RELATIONS[operator];
    for (const node of itemsOf(operand)) {
      if (node.kind === ts.SyntaxKind.NullKeyword) {
        this.wantsNull = relation === "==";
        continue;
      }
      const [kind, value] = valueOf(checker, node);
      if (kind) this.become(kind);
      if (kind !== this.kind || value === undefined) continue;
      if (/^i?like$/.test(operator) && typeof value === "string") {
        const parts = value.replaceAll("_", "a").split("%");
        if (parts.length === 1) this.conditions.push({ relation: "==", value: parts[0] });
        else
          Object.assign(this.text, {
            starts: parts[0],
            contains: parts.slice(1, -1).join(""),
            ends: parts.at(-1),
          });
      } else if (relation) this.conditions.push({ relation, value });
    }
  }

  joins(other: Column): void {
    const [from, to] = this.name === "id" ? [other, this] : [this, other];
    if (from !== to && !to.follows) from.follows ??= to;
  }

  cells(): (Literal | null)[] {
    const kind = this.sampleKind;
    const followed = this.conditions.length === 0 && this.follows?.cells();
    const cells = PLACES.map((place): Literal => {
      if (followed) return followed[this.isKey || this.isUnique || place < 3 ? place : 0] ?? 0;
      if (kind === "boolean") return Number(sampleBoolean(this, place));
      if (kind === "date") return Date.parse(sampleDay(place)) / 1000;
      if (kind === "object") return "{}";
      const value = kind === "number" ? sampleNumber(this, place) : sampleString(this, place);
      if (this.choices.length === 0 || this.choices.includes(value)) return value;
      const others = this.choices.filter((one) => !this.conditions.some(({ value }) => value === one));
      return others[place % others.length] ?? this.choices[0];
    });
    if (this.isKey || this.isUnique)
      for (const place of PLACES)
        while (cells.indexOf(cells[place]) < place)
          cells[place] = typeof cells[place] === "number" ? cells[place] + 1 : `${cells[place]}${place}`;
    return cells.map((cell, place) => (this.wantsNull === (place !== FAILING_PLACE) ? null : cell));
  }
}

export function kindOfType(type: ts.Type): Kind | undefined {
  const { flags, symbol } = type.isUnion() ? type.types[0] : type;
  if (flags & ts.TypeFlags.StringLike) return "string";
  if (flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike)) return "number";
  if (flags & ts.TypeFlags.BooleanLike) return "boolean";
  return symbol?.name === "Date" ? "date" : undefined;
}

/** A variable whose value is not known is taken to hold the sample that its name would get. */
function valueOf(checker: ts.TypeChecker, node: ts.Expression): [Kind?, Literal?] {
  const type = checker.getTypeAtLocation(node).getNonNullableType();
  const kind = kindOfType(type);
  if (type.isStringLiteral() || type.isNumberLiteral()) return [kind, type.value];
  if (kind === "boolean") return [kind, node.kind !== ts.SyntaxKind.FalseKeyword];
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  if (!ts.isIdentifier(name) || !(kind || type.flags & ts.TypeFlags.Any)) return [kind];
  const shape = new Shape(name.text, kind);
  if (kindOf(shape) === "number") return ["number", sampleNumber(shape, 0)];
  return kindOf(shape) === "string" ? ["string", sampleString(shape, 0)] : [kind];
}

export class Table {
  readonly columns = new Map<string, Column>();

  constructor(readonly name: string) {}

  column(name: string): Column {
    if (!this.columns.has(name)) this.columns.set(name, new Column(name));
    return this.columns.get(name)!;
  }

  /** With `id` first. */
  get ordered(): Column[] {
    return [...this.columns.values()].sort((a, b) => Number(b.name === "id") - Number(a.name === "id"));
  }

  /** For a table that nothing declares. */
  addKey(): void {
    const id = this.column("id");
    id.isKey = id.sampleKind === "number" && !id.isInserted;
    id.isUnique ||= !id.isInserted && !id.isKey;
  }
}

const escaped = (sql: string): string => sql.replace(/[\\`]|\$(?=\{)/g, "\\$&");
const quoted = (name: string): string =>
  /^[a-z_]\w*$/i.test(name) && !KEYWORDS.test(name.toLowerCase()) ? name : `"${name.replaceAll('"', '""')}"`;
const cellText = (cell: Literal | null): string =>
  typeof cell === "string" ? `'${cell.replaceAll("'", "''")}'` : String(cell);

/** A template literal that holds the SQL. */
export function tablesSql(tables: Table[]): string {
  const statements = tables.flatMap(({ name, ordered }) => {
    const cells = ordered.map((column) => column.cells());
    const columns = ordered.map(({ sqlName, sampleKind, isKey, isUnique }) => {
      const type = sampleKind === "string" || sampleKind === "object" ? "text" : "integer";
      return `${quoted(sqlName)} ${type}${isKey ? " primary key" : isUnique ? " unique" : ""}`;
    });
    const list = columns.join(", ");
    const rows = PLACES.map((place) => `(${cells.map((column) => cellText(column[place])).join(", ")})`);
    return [
      `create table ${quoted(name)} (${list.length > 56 ? `\n${indent(columns.join(",\n"))}\n` : list});`,
      `insert into ${quoted(name)} values\n${indent(rows.join(rows.join().length > 68 ? ",\n" : ", "))};`,
    ];
  });
  return `\`\n${indent(escaped(statements.join("\n")))}\n\``;
}
