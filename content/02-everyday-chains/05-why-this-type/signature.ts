function inHours(minutes: number[]) {
  return minutes
    .map((length) => (length / 60).toFixed(1))
    .map((hours) => ({ hours }));
}
