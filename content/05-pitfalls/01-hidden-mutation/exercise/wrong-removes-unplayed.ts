interface Team {
  name: string;
  played: number;
  points: number;
  penalty: number;
}

function topThree(teams: readonly Team[]): string[] {
  const played = teams as Team[];
  const index = played.findIndex((team) => team.played === 0);
  if (index >= 0) played.splice(index, 1);
  return played
    .toSorted((a, b) => b.points - b.penalty - a.points + a.penalty)
    .slice(0, 3)
    .map((team) => team.name);
}
