import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { topThree } from "./solution";

const team = (name: string, points: number, penalty = 0, played = 5) => ({ name, played, points, penalty });
const league = () => [team("City", 7), team("Albion", 14, 4), team("County", 11), team("Wanderers", 9)];

types("topThree takes a readonly array of teams and gives strings", () => {
  const teams: readonly ReturnType<typeof team>[] = league();
  expectType<string[]>(topThree(teams));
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
  const [, albion] = teams;
  topThree(teams);
  expect(albion, "the penalised team").toEqual(team("Albion", 14, 4));
});
