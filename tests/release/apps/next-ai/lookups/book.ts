import { defineLookup } from "navai-runtime/server";

export default defineLookup({
  route: "/books/[id]",
  public: true,
  find: () => [{ name: "Middlemarch", params: { id: "12" } }],
});
