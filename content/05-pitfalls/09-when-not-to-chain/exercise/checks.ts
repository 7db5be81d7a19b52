import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Album } from "./solution";

function albumOf(...names: string[]): Album {
  const album = new Album();
  for (const name of names) album.add(name);
  return album;
}

types("add returns void, and count returns a number", () => {
  expectType<void>(new Album().add("pier"));
  expectType<number>(new Album().count());
  mustNotCompile(() => new Album().add(7));
});

types("export requires a known format, and the width is optional", () => {
  expectType<string[]>(new Album().export({ format: "png" }));
  expectType<string[]>(new Album().export({ format: "jpg", width: 200 }));
  mustNotCompile(() => new Album().export({ width: 200 }));
  mustNotCompile(() => new Album().export({ format: "gif" }));
  mustNotCompile(() => new Album().export({ format: "png", width: "200" }));
  mustNotCompile(() => new Album().export());
});

types("format, width and countInto are gone", () => {
  mustNotCompile(() => new Album().format);
  mustNotCompile(() => new Album().width);
  mustNotCompile(() => new Album().countInto);
});

behaviour("add returns nothing, and count gives the number of photos", () => {
  expect(new Album().add("pier"), "the result of add").toBe(undefined);
  expect(albumOf().count(), "the count of an empty album").toBe(0);
  expect(albumOf("pier", "dunes", "fog").count(), "the count after three photos").toBe(3);
});

behaviour("export names each file with its width and format", () => {
  const files = albumOf("pier", "dunes").export({ format: "jpg", width: 640 });
  expect(files, "the files").toEqual(["pier-640.jpg", "dunes-640.jpg"]);
});

behaviour("The width is 1024 unless this export gives one", () => {
  const album = albumOf("fog");
  album.export({ format: "jpg", width: 200 });
  expect(album.export({ format: "png" }), "the second export").toEqual(["fog-1024.png"]);
});

behaviour("A width of 0 is not replaced by the default", () => {
  expect(albumOf("fog").export({ format: "png", width: 0 }), "the files").toEqual(["fog-0.png"]);
});

behaviour("export does not change the album", () => {
  const album = albumOf("pier", "dunes");
  album.export({ format: "png" }).pop();
  expect(album.count(), "the count after an export").toBe(2);
  album.add("fog");
  expect(album.export({ format: "png" }), "the export after one more photo").toEqual([
    "pier-1024.png",
    "dunes-1024.png",
    "fog-1024.png",
  ]);
  expect(albumOf().export({ format: "jpg" }), "the export of an empty album").toEqual([]);
});
