// @errors: 2339 7006 7006
function slowest(laps: readonly number[]) {
  return laps
    .sort((a, b) => a - b)
    .at(-1);
}
