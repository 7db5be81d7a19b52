function changed<T extends object>(original: T, changes: object): T {
  return Object.setPrototypeOf({ ...original, ...changes }, Object.getPrototypeOf(original));
}

class Entry {
  tags: string[] = [];
  constructor(public title: string, public hour: number) {}
  titled(title: string) { return changed(this, { title }); }
  movedTo(hour: number) { return changed(this, { hour }); }
  tagged(tag: string) { return changed(this, { tags: this.tags.concat(tag) }); }
}

class Meeting extends Entry {
  room = "Hall";
  inRoom(room: string) { return changed(this, { room }); }
}
