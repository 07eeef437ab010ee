// The `openai` package, which the SDK imports, brings all of zod 3 for the sake of one enum. Each
// member's value is its own name, so this writes the names in and drops the import.

const IMPORT = /^import \{ ZodFirstPartyTypeKind \} from 'zod\/v3';$/m;

/** Leaves alone a file that uses the enum in any other way. */
module.exports = function inlineZodKinds(source) {
  const inlined = source.replace(IMPORT, "").replace(/\bZodFirstPartyTypeKind\.(\w+)/g, '"$1"');
  return inlined.includes("ZodFirstPartyTypeKind") ? source : inlined;
};
