type Row<Name extends string> = {
  [K in Name | `${Name}Min` | `${Name}Max`]: number;
};

class Logger<Name extends string = never> {
  sensor<N extends string>(name: N) {
    return new Logger<Name | N>();
  }
  rows(): Row<Name>[] {
    return [];
  }
}

const rows = new Logger()
  .sensor("air")
  .sensor("soil")
  .sensor("sea")
  .rows();

const air = rows[0]?.air;
//    ^?
