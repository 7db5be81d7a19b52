class Alarm {
  minutesEarly = 0;
  sound = "beep";

  early(count: number) {
    const store = (minutes: number) => {
      this.minutesEarly = minutes;
      return this;
    };
    return {
      minutes: () => store(count),
      hours: () => store(count * 60),
    };
  }

  playing(sound: string) {
    this.sound = sound;
    return this;
  }
}

const alarm = new Alarm()
  .early(2)
  .hours()
  .playing("bell");
