interface Team {
  name: string;
  played: number;
  points: number;
  penalty: number;
}

function topThree(teams: any): any {
  return teams
    .filter((team: any) => team.played > 0)
    .map((team: any) => ({
      ...team,
      points: team.points - team.penalty,
    }))
    .sort((a: any, b: any) => b.points - a.points)
    .slice(0, 3)
    .map((team: any) => team.name);
}
