import { METHOD_IDS, type MethodId, methodOf } from "../../methods/list";

/** The classes that give an element a method's colour. */
export function colourOf(method: MethodId): string {
  return `method-colour c-${method}`;
}

export function addMethodColours(): void {
  const sheet = new CSSStyleSheet();
  for (const id of METHOD_IDS) {
    const { light, dark } = methodOf(id).colour;
    sheet.insertRule(`.c-${id} { --on-light: ${light}; --on-dark: ${dark} }`);
  }
  document.adoptedStyleSheets.push(sheet);
}
