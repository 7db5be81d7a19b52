// @errors: 2532
// @throws
interface Stop {
  platform: { access: { lift: boolean } } | null;
}

const stop: Stop = { platform: null };

const stepFree = (
  stop
    .platform
    ?.access
)
  .lift;
