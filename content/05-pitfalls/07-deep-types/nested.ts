// @errors: 2589
type Put<Row, Key extends string> = {
  [K in keyof Row | Key]: K extends keyof Row ? Row[K] : number;
};

class Logger<Row = {}> {
  // Each sensor adds a reading, a minimum and a maximum.
  sensor<N extends string>(name: N) {
    return new Logger<
      Put<Put<Put<Row, N>, `${N}Min`>, `${N}Max`>
    >();
  }
  rows(): Row[] {
    return [];
  }
}

const rows = new Logger()
  .sensor("air")
  .sensor("soil")
  .sensor("sea")
  .sensor("wind")
  .sensor("gust")
  .sensor("rain")
  .sensor("snow")
  .sensor("hail")
  .sensor("dew")
  .sensor("fog")
  .sensor("sun")
  .sensor("uv")
  .sensor("cloud")
  .sensor("ozone")
  .sensor("dust")
  .sensor("tide")
  .sensor("wave")
  .rows();

const air = rows[0]?.air;
//    ^?
