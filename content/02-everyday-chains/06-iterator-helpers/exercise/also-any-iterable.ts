/** Formats 605 as "10:05". */
function clock(time: number): string {
  const pad = (part: number) => String(part).padStart(2, "0");
  return `${pad(Math.floor(time / 60) % 24)}:${pad(time % 60)}`;
}

function* departures(first: number, gap: number) {
  let index = 0;
  while (true) yield first + gap * index++;
}

const nextBuses = (times: Iterable<number>, now: number, count: number) => [
  ...Iterator.from(times)
    .filter((time) => time >= now)
    .map(clock)
    .take(count),
];
