// @errors: 18047
const minutes = [45, null, 12];

const total = minutes
  .reduce((sum, length) => sum + (length ?? 0), 0);

const fixedTotal = minutes
  .reduce<number>((sum, length) => sum + (length ?? 0), 0);
