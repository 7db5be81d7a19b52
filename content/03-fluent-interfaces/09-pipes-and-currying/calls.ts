interface Beat {
  (drum: string): Beat;
  (): string;
}

function beat(...drums: string[]): Beat {
  function next(drum: string): Beat;
  function next(): string;
  function next(drum?: string): Beat | string {
    if (drum === undefined) return drums.join(" ");
    return beat(...drums, drum);
  }
  return next;
}

const opening = beat("kick")("hat");

console.log(opening("snare")("hat")());
console.log(opening("clap")());
