import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Entry, Meeting } from "./solution";

types("A Meeting is still a Meeting after every link", () => {
  expectType<Meeting>(new Meeting("Review", 9).titled("Retro"));
  expectType<Meeting>(new Meeting("Review", 9).movedTo(10));
  expectType<Meeting>(new Meeting("Review", 9).tagged("budget").inRoom("Attic"));
  mustNotCompile(() => new Entry("Lunch", 12).movedTo(13).inRoom("Attic"));
});

types("Workshop, a new subclass of Meeting, keeps its own type", () => {
  class Workshop extends Meeting {
    seats = 12;
  }
  expectType<Workshop>(new Workshop("Pruning", 9).inRoom("Shed"));
  expectType<Workshop>(new Workshop("Pruning", 9).titled("Grafting").movedTo(10).tagged("spring"));
});

behaviour("Each link changes one field and keeps the rest", () => {
  const meeting = new Meeting("Review", 9).tagged("budget").inRoom("Attic").titled("Retro").movedTo(16).tagged("weekly");
  expect(meeting.constructor.name, "the class of the result").toBe("Meeting");
  expect(meeting.title, "the title").toBe("Retro");
  expect(meeting.hour, "the hour").toBe(16);
  expect(meeting.room, "the room").toBe("Attic");
  expect(meeting.tags, "the tags").toEqual(["budget", "weekly"]);
});

behaviour("0 and the empty string are stored like any other value", () => {
  const meeting = new Meeting("Review", 9);
  expect(meeting.titled("").title, 'the title after titled("")').toBe("");
  expect(meeting.movedTo(0).hour, "the hour after movedTo(0)").toBe(0);
  expect(meeting.tagged("").tags, 'the tags after tagged("")').toEqual([""]);
  expect(meeting.inRoom("").room, 'the room after inRoom("")').toBe("");
});

behaviour("A copy of a plain Entry is an Entry", () => {
  const entry = new Entry("Lunch", 12);
  expect(entry.titled("Tea").constructor.name, "the class after titled").toBe("Entry");
  expect(entry.movedTo(13).constructor.name, "the class after movedTo").toBe("Entry");
  expect(entry.tagged("food").constructor.name, "the class after tagged").toBe("Entry");
});

behaviour("The receiver stays as it was", () => {
  const original = new Meeting("Review", 9);
  const copies = [original.titled("Retro"), original.movedTo(11), original.tagged("urgent"), original.inRoom("Attic")];
  for (const copy of copies) expect(copy, "a link's result").notToBe(original);
  expect(original.title, "the original's title").toBe("Review");
  expect(original.hour, "the original's hour").toBe(9);
  expect(original.room, "the original's room").toBe("Hall");
  expect(original.tags, "the original's tags").toEqual([]);
});

behaviour("A subclass with its own constructor keeps its class and its fields", () => {
  class Workshop extends Meeting {
    constructor(public seats: number) {
      super("Workshop", 10);
    }
  }
  const copy = new Workshop(12).titled("Pruning").inRoom("Shed").movedTo(15).tagged("spring");
  expect(copy.constructor.name, "the class of a copied Workshop").toBe("Workshop");
  expect(copy.seats, "the seats of a copied Workshop").toBe(12);
  expect([copy.title, copy.hour, copy.room], "its title, hour and room").toEqual(["Pruning", 15, "Shed"]);
});

behaviour("A subclass whose constructor needs an array of topics can be copied", () => {
  class Workshop extends Meeting {
    constructor(topics: string[]) {
      if (!Array.isArray(topics)) throw new Error("Your copy called the constructor of Workshop without its array of topics.");
      super(topics.join(" and "), 10);
    }
  }
  const copy = new Workshop(["Pruning", "Grafting"]).inRoom("Shed").movedTo(15).tagged("spring");
  expect(copy.title, "the title of a copied Workshop").toBe("Pruning and Grafting");
  expect(copy.titled("Sowing").title, 'the title after titled("Sowing")').toBe("Sowing");
});

behaviour("A field that holds a function is kept", () => {
  class Workshop extends Meeting {
    onFull = () => "Open a waiting list";
  }
  expect(new Workshop("Pruning", 9).movedTo(15).onFull(), "the result of the copy's onFull").toBe("Open a waiting list");
});
