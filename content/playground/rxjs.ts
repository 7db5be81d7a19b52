import { filter, map, of, pairwise, toArray } from "rxjs";

// The stopwatch at the end of each lap, in seconds. The
// inspector shows the type after each operator in the pipe.
of(0, 78, 149, 223, 292)
  .pipe(
    pairwise(),
    map(([start, end]) => end - start),
    filter((seconds) => seconds < 75),
    map((seconds) => `${seconds} s`),
    toArray(),
  )
  .subscribe((laps) => console.log("Fast laps:", laps));
