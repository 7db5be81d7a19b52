import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { flight } from "./solution";

types("A flight in the right order compiles, with one leg or several", () => {
  expectType<string[]>(flight().refuel(900).takeOff().fly("Wick").land().log());
  expectType<string[]>(flight().refuel(900).takeOff().fly("Wick").fly("Oban").fly("Barra").land().log());
});

types("A new flight can only refuel", () => {
  flight().refuel(900);
  mustNotCompile(() => flight().takeOff());
  mustNotCompile(() => flight().fly("Wick"));
  mustNotCompile(() => flight().land());
  mustNotCompile(() => flight().log());
});

types("After refuelling, it can only take off", () => {
  const fuelled = flight().refuel(900);
  fuelled.takeOff();
  mustNotCompile(() => fuelled.refuel(900));
  mustNotCompile(() => fuelled.fly("Wick"));
  mustNotCompile(() => fuelled.land());
  mustNotCompile(() => fuelled.log());
});

types("After taking off, it can only fly", () => {
  const climbing = flight().refuel(900).takeOff();
  climbing.fly("Wick");
  mustNotCompile(() => climbing.land());
  mustNotCompile(() => climbing.refuel(900));
  mustNotCompile(() => climbing.takeOff());
  mustNotCompile(() => climbing.log());
});

types("After a leg, it can only fly on or land", () => {
  const cruising = flight().refuel(900).takeOff().fly("Wick");
  cruising.land();
  mustNotCompile(() => cruising.refuel(900));
  mustNotCompile(() => cruising.takeOff());
  mustNotCompile(() => cruising.log());
});

types("After landing, only the log is left", () => {
  const landed = flight().refuel(900).takeOff().fly("Wick").land();
  landed.log();
  mustNotCompile(() => landed.refuel(900));
  mustNotCompile(() => landed.takeOff());
  mustNotCompile(() => landed.fly("Oban"));
  mustNotCompile(() => landed.land());
});

behaviour("The log lists each flight's own steps", () => {
  const hop = flight().refuel(300).takeOff().fly("Wick").land().log();
  expect(hop, "the log of one leg").toEqual(["fuel 300", "take off", "fly to Wick", "land"]);
  const tour = flight().refuel(750).takeOff().fly("Oban").fly("Barra").land().log();
  expect(tour, "the log of two legs").toEqual(["fuel 750", "take off", "fly to Oban", "fly to Barra", "land"]);
});
