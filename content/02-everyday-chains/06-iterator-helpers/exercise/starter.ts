/** Formats 605 as "10:05". */
function clock(time: number): string {
  const pad = (part: number) => String(part).padStart(2, "0");
  return `${pad(Math.floor(time / 60) % 24)}:${pad(time % 60)}`;
}

function departures(first: number, gap: number): number[] {
  const times: number[] = [];
  for (let i = 0; i < 10; i++) times.push(first + i * gap);
  return times;
}

function nextBuses(
  times: number[],
  now: number,
  count: number,
): string[] {
  return times
    .filter((time) => time >= now)
    .slice(0, count)
    .map((time) => clock(time));
}

// From 06:00, a bus leaves every 20 minutes. It is now 10:05.
console.log(nextBuses(departures(360, 20), 605, 3));
