// @pitfalls: never-run
const guests = ["a@example.org", "b@example.org"];
const invite = (guest: string) => console.log("Invited", guest);

guests
  .values()
  .map(invite);

console.log("Now with an ending:");

guests
  .values()
  .forEach(invite);
