import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { topThree } from "./solution";

const team = (name: string, points: number, penalty = 0, played = 5) => ({ name, played, points, penalty });
const league = () => [team("City", 7), team("Albion", 14, 4), team("County", 11), team("Wanderers", 9)];

types("topThree takes a readonly array of teams and gives strings", () => {
  expectType<string[]>(topThree([] as readonly { name: string; played: number; points: number; penalty: number }[]));
  mustNotCompile(() => topThree(["City"]));
});

behaviour("Teams are ranked by points minus penalty", () => {
  expect(topThree(league()), "the top three").toEqual(["County", "Albion", "Wanderers"]);
});

behaviour("A team that has not played is left out", () => {
  const teams = [team("Harriers", 0, 0, 0), team("Villa", 1, 3), team("Orient", 4)];
  expect(topThree(teams), "the top three").toEqual(["Orient", "Villa"]);
});

behaviour("The caller's array keeps its order", () => {
  const teams = league();
  topThree(teams);
  const names = teams.map(({ name }) => name);
  expect(names, "the caller's teams").toEqual(["City", "Albion", "County", "Wanderers"]);
});

behaviour("The caller's teams are unchanged", () => {
  const teams = league();
  const [city, albion] = teams;
  topThree(teams);
  expect(albion, "the team with a penalty").toEqual(team("Albion", 14, 4));
  expect(city, "a team with no penalty").toEqual(team("City", 7));
});

behaviour("A team that has not played stays in the caller's array", () => {
  const teams = [team("Harriers", 0, 2, 0), team("Orient", 4)];
  topThree(teams);
  expect(teams, "the caller's teams").toEqual([team("Harriers", 0, 2, 0), team("Orient", 4)]);
});

behaviour("A second call gives the same answer, and no teams give no names", () => {
  const teams = league();
  topThree(teams);
  expect(topThree(teams), "the second answer").toEqual(["County", "Albion", "Wanderers"]);
  expect(topThree([]), "topThree([])").toEqual([]);
});
