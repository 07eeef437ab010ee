// The entry `navai-runtime/zod`: zod 4, for the functions of an app that is on zod 3.
export * from "zod";
