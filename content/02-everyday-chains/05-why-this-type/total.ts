// @errors: 18047
function totalTime(minutes: (number | null)[]) {
  return minutes
    .reduce((sum, length) => sum + (length ?? 0), 0);
}

function fixedTotalTime(minutes: (number | null)[]) {
  return minutes
    .reduce<number>((sum, length) => sum + (length ?? 0), 0);
}
