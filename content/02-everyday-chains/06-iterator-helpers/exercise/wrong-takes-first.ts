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
    .take(count)
    .filter((time) => time >= now)
    .map((time) => clock(time))
    .toArray();
}
