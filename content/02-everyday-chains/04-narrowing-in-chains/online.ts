// @pitfalls: async-callback
async function isOnline(station: string): Promise<boolean> {
  return station !== "Hill";
}

const stations = ["Port", "Hill", "Park"];

const online = stations
  .filter(async (station) => await isOnline(station))
  .join(", ");

console.log(online);

const answers = await Promise.all(
  stations.map((station) => isOnline(station)),
);
const fixed = stations
  .filter((_station, index) => answers[index])
  .join(", ");

console.log(fixed);
