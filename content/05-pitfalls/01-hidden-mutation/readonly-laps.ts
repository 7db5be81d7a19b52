// @errors: 2339
function slowest(laps: readonly number[]) {
  return laps
    .sort()
    .at(-1);
}
