// @errors: 2322
import { z } from "zod";

class Message {
  constructor(private text: string) {}

  json<T>(schema: { parse(data: unknown): T }): T {
    return schema.parse(JSON.parse(this.text));
  }
}

const Report = z.object({ wind: z.object({ knots: z.number() }) });

const speed: number = new Message('{"wind":{"knots":18}}')
  .json(Report)
  .wind
  .knots
  .toFixed(1);
