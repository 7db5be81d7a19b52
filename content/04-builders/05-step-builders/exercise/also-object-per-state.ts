interface Cruising {
  fly(to: string): Cruising;
  land(): { log(): string[] };
}

const cruising = (log: string[]): Cruising => ({
  fly: (to) => cruising([...log, `fly to ${to}`]),
  land: () => ({ log: () => [...log, "land"] }),
});

export const flight = () => ({
  refuel: (litres: number) => ({
    takeOff: () => ({ fly: cruising([`fuel ${litres}`, "take off"]).fly }),
  }),
});
