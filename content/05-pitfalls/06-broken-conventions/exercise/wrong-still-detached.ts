const readings = [
  { station: "pier", day: 1, rain: 4 },
  { station: "dunes", day: 2, rain: 0 },
  { station: "summit", day: 2, rain: 31 },
  { station: "pier", day: 3, rain: 12 },
  { station: "summit", day: 4, rain: 18 },
];

const archive = {
  requests: [] as { stations: string[]; since: number }[],

  async stationsIn(region: string): Promise<string[]> {
    return region === "coast" ? ["pier", "dunes"] : ["summit"];
  },

  fetch(stations: string[], since: number): number[] {
    archive.requests.push({ stations: [...stations], since });
    return readings
      .filter((r) => stations.includes(r.station) && r.day >= since)
      .map((r) => r.rain);
  },
};

class Query {
  private stations: string[] = [];
  private day = 0;

  station(name: string): this {
    this.stations.push(name);
    return this;
  }

  since(day: number): this {
    this.day = day;
    return this;
  }

  then(done: (rain: number[]) => void): void {
    done(archive.fetch(this.stations, this.day));
  }
}

async function queryFor(region: string) {
  const names = await archive.stationsIn(region);
  const query = new Query();
  names.forEach(query.station);
  return { query };
}

async function rainfall(region: string, day: number) {
  const { query } = await queryFor(region);
  return await query
    .since(day);
}
