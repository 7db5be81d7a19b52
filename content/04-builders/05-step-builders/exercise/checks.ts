import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { flight } from "./solution";

types("A flight in the right order compiles, with one fly or several", () => {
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

types("After flying, it can only fly again or land", () => {
  const cruising = flight().refuel(900).takeOff().fly("Wick");
  cruising.land();
  mustNotCompile(() => cruising.refuel(900));
  mustNotCompile(() => cruising.takeOff());
  mustNotCompile(() => cruising.log());
});

types("After flying twice, it can still only fly again or land", () => {
  const cruising = flight().refuel(900).takeOff().fly("Wick").fly("Oban");
  cruising.land();
  mustNotCompile(() => cruising.refuel(900));
  mustNotCompile(() => cruising.takeOff());
  mustNotCompile(() => cruising.log());
  mustNotCompile(() => cruising.land().fly("Barra"));
});

types("refuel still takes a number, and fly a string", () => {
  flight().refuel(900).takeOff().fly("Wick").fly("Oban");
  mustNotCompile(() => flight().refuel("full"));
  mustNotCompile(() => flight().refuel(900).takeOff().fly(1));
  mustNotCompile(() => flight().refuel(900).takeOff().fly("Wick").fly(2));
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
  expect(hop, "the log of a flight to Wick").toEqual(["fuel 300", "take off", "fly to Wick", "land"]);
  const tour = flight().refuel(750).takeOff().fly("Oban").fly("Barra").land().log();
  expect(tour, "the log of a flight to Oban and Barra").toEqual(["fuel 750", "take off", "fly to Oban", "fly to Barra", "land"]);
});

behaviour("The log keeps a refuel of 0 and a repeated place", () => {
  const log = flight().refuel(0).takeOff().fly("Wick").fly("Wick").land().log();
  expect(log, "the log").toEqual(["fuel 0", "take off", "fly to Wick", "fly to Wick", "land"]);
});

behaviour("Two flights at the same time have separate logs", () => {
  const first = flight().refuel(300).takeOff();
  flight().refuel(750).takeOff().fly("Oban");
  const log = first.fly("Wick").land().log();
  expect(log, "the log of the first flight").toEqual(["fuel 300", "take off", "fly to Wick", "land"]);
});
