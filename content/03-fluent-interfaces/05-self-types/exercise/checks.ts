import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Entry, Meeting } from "./solution";

types("A Meeting is still a Meeting after every link", () => {
  expectType<Meeting>(new Meeting("Review", 9).titled("Retro"));
  expectType<Meeting>(new Meeting("Review", 9).movedTo(10));
  expectType<Meeting>(new Meeting("Review", 9).tagged("budget").inRoom("Attic"));
  mustNotCompile(() => new Entry("Lunch", 12).movedTo(13).inRoom("Attic"));
});

types("A new subclass keeps its own type", () => {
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
