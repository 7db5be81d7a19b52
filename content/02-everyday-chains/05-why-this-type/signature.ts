const minutes = [45, 90];

const inHours = minutes
  .map((length) => (length / 60).toFixed(1))
  .map((hours) => ({ hours }));
