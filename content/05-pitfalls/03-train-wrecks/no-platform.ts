// @throws
interface Stop {
  platform: { access: { lift: boolean } } | null;
}

const stop: Stop = { platform: null };

const careful = stop
  .platform
  ?.access
  .lift;

console.log(careful ? "Step-free boarding" : "Stairs only");

const hopeful = stop
  .platform!
  .access
  .lift;
