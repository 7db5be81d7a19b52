class Entry {
  readonly tags: readonly string[] = [];

  constructor(readonly title: string, readonly hour: number) {}

  titled(title: string): Entry {
    return new Entry(title, this.hour);
  }

  movedTo(hour: number): Entry {
    return new Entry(this.title, hour);
  }

  tagged(tag: string): Entry {
    const tags = [...this.tags, tag];
    return Object.assign(this.movedTo(this.hour), { tags });
  }
}

class Meeting extends Entry {
  readonly room: string = "Hall";

  inRoom(room: string): Meeting {
    const copy = new Meeting(this.title, this.hour);
    return Object.assign(copy, { room });
  }
}

const review = new Meeting("Review", 9)
  .inRoom("Library")
  .tagged("budget")
  .movedTo(14);

console.log(review);
