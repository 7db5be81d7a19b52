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

behaviour("0, false and null count as results", () => {
  expect(chain(new SpinBox()).setValue(0).getValue(), "getValue() at 0").toBe(0);
  expect(chain(new SpinBox()).setValue(1).isAtMax(), "isAtMax() at 1").toBe(false);
  expect(chain(new Label()).getText(), "the result of a method that returns null").toBe(null);
});

behaviour("It works for another class", () => {
  expect(chain(new Label()).setText("Bass").setText("Treble").getText(), "a label's text").toBe("Treble");
});

behaviour("The target's own setters still return nothing", () => {
  const box = new SpinBox();
  chain(box).setValue(1);
  expect(box.setValue(2), "the result of box.setValue(2)").toBe(undefined);
});
