/** Names this folder's two methods in the list, as docs/architecture.md says, and changes nothing else. */
export const addMethods = () => ({
  name: "add-methods",
  enforce: "pre",
  transform(code, id) {
    if (!id.endsWith("/src/methods/list.ts")) return null;
    const listed = code
      .replace(/(const NEWTON = \{[^}]*?),?\s*\}/, "$1, logarithmic }")
      .replace("const RIVALS = {", "$& cautious,")
      .replace(/const RIVAL_RUNS.* = \{/, "$& cautious: runCautious,")
      .replace(/const RIVAL_WORDINGS.* = \{/, "$& cautious: cautiousWording,");
    return `import { cautious, cautiousWording, runCautious } from "../../tests/support/addedMethods/cautious";
      import { logarithmic } from "../../tests/support/addedMethods/logarithmic";
      ${listed}`;
  },
});
