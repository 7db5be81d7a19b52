type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLButtonElement;

function valuesOf(control: Control, submitter?: HTMLElement | null): (string | File)[] {
  if (control.disabled || control.closest("fieldset[disabled]")) return [];
  if (control instanceof HTMLSelectElement)
    return [...control.options].flatMap((option) =>
      option.selected && !option.disabled ? option.value : [],
    );
  if (/^(submit|reset|button|image)$/.test(control.type)) return control === submitter ? [control.value] : [];
  if (/^(checkbox|radio)$/.test(control.type))
    return (control as HTMLInputElement).checked ? [control.value] : [];
  if (control.type === "file") return [new File([], "", { type: "application/octet-stream" })];
  return control.matches("input, textarea") ? [control.value] : [];
}

/** The engine's own `FormData`, which `Request` and `Response` accept, made able to read a form. */
export const formDataClass = (): typeof FormData =>
  new Proxy(FormData, {
    construct(Native, [form, submitter]: ConstructorParameters<typeof FormData>, Made): FormData {
      if (form !== undefined && !(form instanceof HTMLFormElement))
        throw new TypeError("Failed to construct 'FormData': parameter 1 is not of type 'HTMLFormElement'.");
      const data: FormData = Reflect.construct(Native, [], Made);
      for (const control of (form?.elements ?? []) as Iterable<Control>)
        if (control.name) for (const value of valuesOf(control, submitter)) data.append(control.name, value);
      return data;
    },
  });

/** For `new Option(…)`, which happy-dom lacks. */
export function Option(text = "", value?: string, isDefault = false, isSelected = false): HTMLOptionElement {
  const option = document.createElement("option");
  option.textContent = text;
  if (value !== undefined) option.value = value;
  option.toggleAttribute("selected", Boolean(isDefault));
  if (isDefault || isSelected) option.selected = isSelected;
  return option;
}
