interface Team {
  name: string;
  played: number;
  points: number;
  penalty: number;
}

function topThree(teams: Team[]): string[] {
  return teams
    .filter((team) => team.played > 0)
    .map((team) => ({
      ...team,
      points: team.points - team.penalty,
    }))
    .sort((a, b) => b.points - a.points)
    .slice(0, 3)
    .map((team) => team.name);
}
