interface Team {
  name: string;
  played: number;
  points: number;
  penalty: number;
}

const score = (team: Team) => team.points - team.penalty;

function topThree(teams: readonly Team[]): string[] {
  return teams
    .filter((team) => team.played > 0)
    .toSorted((a, b) => score(b) - score(a))
    .slice(0, 3)
    .map((team) => team.name);
}
