import { defineLookup } from "@/lib/navai/server";
import { PRODUCT_IDS, PRODUCTS } from "@/lib/shop/products";

// A small list needs no search: the runtime ranks it by name.
export default defineLookup({
  route: "/products/[id]",
  public: true,
  find: () => PRODUCT_IDS.map((id) => ({ name: PRODUCTS[id].name, params: { id } })),
});
