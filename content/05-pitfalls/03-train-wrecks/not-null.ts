// @throws
interface Stop {
  platform: { access: { lift: boolean } } | null;
}

const stop: Stop = { platform: null };

const lift = stop
  .platform!
  .access
  .lift;
