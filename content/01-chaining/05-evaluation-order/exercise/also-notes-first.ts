class Mixer {
  notes: string[] = [];

  constructor(public left: number, public right: number) {}

  setLeft(level: number): this {
    this.left = level;
    return this;
  }
  setRight(level: number): this {
    this.right = level;
    return this;
  }
  note(text: string): this {
    this.notes.push(text);
    return this;
  }
}

const swapChannels = (mixer: Mixer) => {
  const parked = mixer.left;
  mixer.note("was " + parked + "/" + mixer.right);
  mixer.setLeft(mixer.right);
  return mixer.setRight(parked);
};
