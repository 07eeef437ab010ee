import { readOrders } from "@/ai/functions/server/shop/_cookies";
import { defineLookup } from "@/lib/navai/server";

const NEWEST = ["last", "latest", "newest", "most recent", "último"];

export default defineLookup({
  route: "/orders/[id]",
  public: true,
  find: async () =>
    (await readOrders()).map(({ id }, place) => ({
      name: `order ${id}`,
      params: { id },
      synonyms: place === 0 ? NEWEST : [],
    })),
});
