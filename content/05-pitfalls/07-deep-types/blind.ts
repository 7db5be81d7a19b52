// @pitfalls: any-leak
class Message {
  constructor(private text: string) {}

  json() {
    return JSON.parse(this.text);
  }
}

const speed: number = new Message('{"wind":{"knots":18}}')
  .json()
  .wind
  .knots
  .toFixed(1);

console.log(speed + 5);
