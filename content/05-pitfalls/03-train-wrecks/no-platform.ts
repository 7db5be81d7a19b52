interface Stop {
  platform: { access: { lift: boolean } } | null;
}

const stop: Stop = { platform: null };

const lift = stop
  .platform
  ?.access
  .lift;

console.log(lift ? "Step-free boarding" : "Stairs only");
