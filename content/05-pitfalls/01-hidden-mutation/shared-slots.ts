// @pitfalls: shared-fill
const lapsByRunner = new Array<number[]>(3)
  .fill([]);

lapsByRunner[0].push(78);
console.log(lapsByRunner[2]);
