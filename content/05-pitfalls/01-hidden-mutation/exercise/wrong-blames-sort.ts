interface Team {
  name: string;
  played: number;
  points: number;
  penalty: number;
}

function topThree(teams: readonly Team[]): string[] {
  return teams
    .filter((team) => team.played > 0)
    .map((team) =>
      Object.assign(team, { points: team.points - team.penalty }),
    )
    .toSorted((a, b) => b.points - a.points)
    .slice(0, 3)
    .map((team) => team.name);
}
