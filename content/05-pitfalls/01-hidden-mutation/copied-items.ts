interface Lap {
  readonly seconds: number;
}

function withPenalty(laps: readonly Lap[]): number[] {
  return laps
    .map((lap) => ({ ...lap, seconds: lap.seconds + 5 }))
    .map((lap) => lap.seconds);
}

const laps = [{ seconds: 78 }, { seconds: 71 }];

console.log(withPenalty(laps));
console.log(laps[0].seconds);
