interface Tables {
  books: { title: string; year: number; shelf: string };
  branches: { town: string; floors: number };
}
type Step = { clause: "select" | "where" | "order" | "limit"; text: string; value?: unknown };

class Query<T, Row> {
  constructor(private table: string, private steps: Step[]) {}

  #and<Next = Row>(step: Step) { return new Query<T, Next>(this.table, [...this.steps, step]); }

  select<K extends keyof T>(...columns: K[]) {
    return this.#and<{ [P in K]: T[P] }>({ clause: "select", text: columns.join(", ") });
  }
  where<K extends keyof T>(column: K, value: T[K]) {
    return this.#and({ clause: "where", text: `${String(column)} = ?`, value });
  }
  orderBy<K extends keyof T>(column: K, direction?: "asc" | "desc") {
    return this.#and({ clause: "order", text: `${String(column)} ${direction ?? "asc"}` });
  }
  limit(value: number) { return this.#and({ clause: "limit", text: "?", value }); }

  build(): { sql: string; params: unknown[]; row?: Row } {
    const all = (clause: Step["clause"]) => this.steps.filter((step) => step.clause === clause);
    const write = (word: string, steps: Step[], by = "") =>
      steps.length ? ` ${word} ${steps.map(({ text }) => text).join(by)}` : "";
    const limit = all("limit").slice(-1);
    return {
      sql:
        `select ${all("select").at(-1)?.text ?? "*"} from ${this.table}` +
        write("where", all("where"), " and ") +
        write("order by", all("order"), ", ") +
        write("limit", limit),
      params: [...all("where"), ...limit].map(({ value }) => value),
    };
  }
}

export const from = <N extends keyof Tables>(table: N) => new Query<Tables[N], Tables[N]>(table, []);
