import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { chain, SpinBox } from "./solution";

class Label {
  #text: string | null = null;

  setText(text: string): void {
    this.#text = text;
  }
  getText(): string | null {
    return this.#text;
  }
}

types("Setters chain, and getters keep their own types", () => {
  expectType<number>(chain(new SpinBox()).setRange(0, 10).setValue(3).stepUp().getValue());
  expectType<boolean>(chain(new SpinBox()).stepUp().isAtMax());
});

types("Wrong arguments and unknown names do not compile", () => {
  chain(new SpinBox()).stepUp().setValue(3);
  mustNotCompile(() => chain(new SpinBox()).stepUp().setValue("3"));
  mustNotCompile(() => chain(new SpinBox()).stepUp().setRange(0));
  mustNotCompile(() => chain(new SpinBox()).stepUp().setColour("red"));
});

types("The types follow the target's class", () => {
  expectType<string | null>(chain(new Label()).setText("Volume").getText());
  mustNotCompile(() => chain(new Label()).stepUp());
});

behaviour("Each link runs on the target", () => {
  const box = new SpinBox();
  chain(box).setRange(5, 50).setValue(20).stepUp();
  expect(box.getValue(), "the box's value after setValue(20) and stepUp()").toBe(21);
});

behaviour("A getter ends the chain with its result", () => {
  expect(chain(new SpinBox()).setRange(0, 10).setValue(25).getValue(), "getValue()").toBe(10);
  expect(chain(new SpinBox()).setValue(100).isAtMax(), "isAtMax() at 100").toBe(true);
});

behaviour("0, false, null and the empty string count as results", () => {
  expect(chain(new SpinBox()).setValue(0).getValue(), "getValue() at 0").toBe(0);
  expect(chain(new SpinBox()).setValue(1).isAtMax(), "isAtMax() at 1").toBe(false);
  expect(chain(new Label()).getText(), "the result of a method that returns null").toBe(null);
  expect(chain(new Label()).setText("").getText(), 'the result of a method that returns ""').toBe("");
});

behaviour("It works for another class", () => {
  expect(chain(new Label()).setText("Bass").setText("Treble").getText(), "a label's text").toBe("Treble");
});

behaviour("The target's own setters still return nothing", () => {
  const box = new SpinBox();
  chain(box).setValue(1);
  expect(box.setValue(2), "the result of box.setValue(2)").toBe(undefined);
  chain(box).setRange(0, 5).stepUp();
  expect(box.setRange(0, 9), "the result of box.setRange(0, 9)").toBe(undefined);
  expect(box.stepUp(), "the result of box.stepUp()").toBe(undefined);
});

behaviour("Inherited methods chain too", () => {
  class Dial extends SpinBox {}
  expect(chain(new Dial()).setValue(4).stepUp().getValue(), "the value of a subclass of SpinBox after setValue(4) and stepUp()").toBe(5);
});

behaviour("A method with a result runs once, and its result is not wrapped", () => {
  const ticket = { number: 1 };
  let calls = 0;
  class Queue {
    next() {
      calls += 1;
      return ticket;
    }
  }
  expect(chain(new Queue()).next(), "the result of a method that returns an object").toBe(ticket);
  expect(calls, "the number of times that the method ran").toBe(1);
});

behaviour("Two chains keep their own targets", () => {
  const first = chain(new SpinBox()).setValue(1);
  const second = chain(new SpinBox()).setValue(50);
  expect(first.stepUp().getValue(), "the first box after setValue(1) and stepUp()").toBe(2);
  expect(second.getValue(), "the second box after setValue(50)").toBe(50);
});
