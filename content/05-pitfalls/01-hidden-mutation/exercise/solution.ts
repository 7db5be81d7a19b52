interface Team {
  name: string;
  played: number;
  points: number;
  penalty: number;
}

function topThree(teams: readonly Team[]): string[] {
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

const league: Team[] = [
  { name: "Rovers", played: 9, points: 17, penalty: 0 },
  { name: "United", played: 9, points: 24, penalty: 6 },
  { name: "Athletic", played: 9, points: 13, penalty: 0 },
  { name: "Town", played: 9, points: 15, penalty: 0 },
];

console.log(topThree(league));
console.log(topThree(league));
