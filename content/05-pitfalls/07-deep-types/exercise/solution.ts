type Entry = [key: string, value: unknown];

type Row<Entries extends Entry> = {
  [E in Entries as E[0]]: E[1];
};

class Stocktake<Entries extends Entry = never> {
  constructor(private values: object = {}) {}

  set<K extends string, V>(key: K, value: V) {
    const values = { ...this.values, [key]: value };
    return new Stocktake<
      Exclude<Entries, [K, unknown]> | [K, V]
    >(values);
  }

  done() {
    return this.values as Row<Entries>;
  }
}

const counts = new Stocktake()
  .set("bay1", 42)
  .set("bay2", 79)
  .set("bay3", 26)
  .set("bay4", 63)
  .set("bay5", 10)
  .set("bay6", 47)
  .set("bay7", 84)
  .set("bay8", 31)
  .set("bay9", 68)
  .set("bay10", "closed")
  .set("bay11", 52)
  .set("bay12", 89)
  .set("bay13", 36)
  .set("bay14", 73)
  .set("bay15", 20)
  .set("bay16", 57)
  .set("bay17", 94)
  .set("bay18", 41)
  .set("bay19", 78)
  .set("bay20", "closed")
  .set("bay21", 62)
  .set("bay22", 9)
  .set("bay23", 46)
  .set("bay24", 83)
  .set("bay25", 30)
  .set("bay26", 67)
  .set("bay27", 14)
  .set("bay28", 51)
  .set("bay29", 88)
  .set("bay30", "closed")
  .set("bay31", 72)
  .set("bay32", 19)
  .set("bay33", 56)
  .set("bay34", 93)
  .set("bay35", 40)
  .set("bay36", 77)
  .set("bay37", 24)
  .set("bay38", 61)
  .set("bay39", 8)
  .set("bay40", "closed")
  .set("bay41", 82)
  .set("bay42", 29)
  .set("bay43", 66)
  .set("bay44", 13)
  .set("bay45", 50)
  .set("bay46", 87)
  .set("bay47", 34)
  .set("bay48", 71)
  .set("bay49", 18)
  .set("bay50", "closed")
  .set("bay51", 92)
  .set("bay52", 39)
  .set("bay53", 76)
  .set("bay54", 23)
  .set("bay55", 60)
  .set("bay56", 7)
  .set("bay57", 44)
  .set("bay58", 81)
  .set("bay59", 28)
  .set("bay60", "closed")
  .done();

const first = counts.bay1;
//    ^?

console.log(first, counts.bay60);
