// The state of form controls that linkedom lacks. It is kept in attributes, so selectors and the HTML show it.

const CONTROLS = "button, fieldset, input, output, select, textarea";

function define<Owner extends object>(
  prototype: Owner,
  accessors: Record<string, PropertyDescriptor & ThisType<Owner>>,
): void {
  for (const [name, accessor] of Object.entries(accessors))
    Object.defineProperty(prototype, name, { ...accessor, configurable: true });
}

const flag = (name: string): PropertyDescriptor & ThisType<Element> => ({
  get() {
    return this.hasAttribute(name);
  },
  set(isOn: unknown) {
    this.toggleAttribute(name, Boolean(isOn));
  },
});

export function addFormState(): void {
  define(HTMLInputElement.prototype, {
    checked: {
      ...flag("checked"),
      set(isOn: unknown) {
        if (isOn && this.type === "radio" && this.name)
          for (const other of (this.closest("form") ?? this.ownerDocument).querySelectorAll("input"))
            if (other.type === "radio" && other.name === this.name) other.removeAttribute("checked");
        this.toggleAttribute("checked", Boolean(isOn));
      },
    },
    type: {
      get() {
        return this.getAttribute("type") ?? "text";
      },
      set(type: string) {
        this.setAttribute("type", type);
      },
    },
  });
  // linkedom makes a form a plain element.
  define(HTMLElement.prototype, {
    elements: {
      get() {
        return this.localName === "form" ? this.querySelectorAll(CONTROLS) : undefined;
      },
      // A custom element may have a field of this name.
      set(value: unknown) {
        Object.defineProperty(this, "elements", {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      },
    },
  });
  define(HTMLOptionElement.prototype, {
    selected: {
      get() {
        const select = this.closest("select");
        return this.hasAttribute("selected") || select?.options[select.selectedIndex] === this;
      },
      set(isOn: unknown) {
        const select = this.closest("select");
        if (isOn && select && !select.multiple) select.selectedIndex = [...select.options].indexOf(this);
        else this.toggleAttribute("selected", Boolean(isOn));
      },
    },
    value: {
      get() {
        return this.getAttribute("value") ?? this.textContent.trim();
      },
      set(value: string) {
        this.setAttribute("value", value);
      },
    },
  });
  define(HTMLSelectElement.prototype, {
    multiple: flag("multiple"),
    type: {
      get() {
        return this.multiple ? "select-multiple" : "select-one";
      },
    },
    selectedIndex: {
      get() {
        const index = [...this.options].findIndex((option) => option.hasAttribute("selected"));
        return index < 0 && !this.multiple && this.options.length > 0 ? 0 : index;
      },
      set(index: number) {
        [...this.options].forEach((option, at) => option.toggleAttribute("selected", at === index));
      },
    },
    value: {
      get() {
        return this.options[this.selectedIndex]?.value ?? "";
      },
      set(value: unknown) {
        this.selectedIndex = [...this.options].findIndex((option) => option.value === `${value}`);
      },
    },
  });
}
