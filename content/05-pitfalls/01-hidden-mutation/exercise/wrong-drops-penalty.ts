interface Team {
  name: string;
  played: number;
  points: number;
  penalty: number;
}

function topThree(teams: readonly Team[]): string[] {
  return teams
    .filter((team) => team.played > 0)
    .sort((a, b) => b.points - a.points)
    .slice(0, 3)
    .map((team) => team.name);
}
