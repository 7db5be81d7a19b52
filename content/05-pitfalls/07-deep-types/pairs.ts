type Column = [name: string, sample: unknown];

type Row<Columns extends Column> = {
  [C in Columns as C[0]]: C[1];
};

class Logger<Columns extends Column = never> {
  add<N extends string, V>(name: N, sample: V) {
    return new Logger<Columns | [N, V]>();
  }
  remove<N extends string>(name: N) {
    return new Logger<Exclude<Columns, [N, unknown]>>();
  }
  rows(): Row<Columns>[] {
    return [];
  }
}

const rows = new Logger()
  .add("air", 12)
  .add("sky", "clear")
  .remove("air")
  .rows();

const sky = rows[0]?.sky;
//    ^?
