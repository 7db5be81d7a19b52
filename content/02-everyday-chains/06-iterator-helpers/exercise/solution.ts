/** Formats 605 as "10:05". */
function clock(time: number): string {
  const pad = (part: number) => String(part).padStart(2, "0");
  return `${pad(Math.floor(time / 60) % 24)}:${pad(time % 60)}`;
}

function* departures(
  first: number,
  gap: number,
): Generator<number> {
  for (let time = first; ; time += gap) yield time;
}

function nextBuses(
  times: Generator<number>,
  now: number,
  count: number,
): string[] {
  return times
    .filter((time) => time >= now)
    .take(count)
    .map((time) => clock(time))
    .toArray();
}

// From 06:00, a bus leaves every 20 minutes. It is now 10:05.
console.log(nextBuses(departures(360, 20), 605, 3));
