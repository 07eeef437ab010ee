export const CATEGORIES = ["living", "office", "travel"] as const;

/** Each id is the word people say for the product, and the last part of its address. */
export const PRODUCTS = {
  lamp: {
    name: "Desk lamp",
    category: "office",
    price: 48,
    about: "A jointed steel arm and a warm light that dims to a glow.",
    details: { Height: "45 cm", Light: "600 lumens, dimmable", Power: "USB-C, 8 W" },
  },
  notebook: {
    name: "Dotted notebook",
    category: "office",
    price: 12,
    about: "Two hundred numbered pages, sewn so that they lie flat.",
    details: { Pages: "200", Size: "A5", Paper: "100 gsm, dotted" },
  },
  headphones: {
    name: "Wireless headphones",
    category: "office",
    price: 129,
    about: "Soft on the ears, with a battery that lasts the working week.",
    details: { Battery: "40 hours", Connection: "Bluetooth or cable", Weight: "250 g" },
  },
  backpack: {
    name: "Canvas backpack",
    category: "travel",
    price: 85,
    about: "Waxed against the rain, with a padded sleeve for a laptop.",
    details: { Capacity: "22 litres", "Laptop sleeve": "Up to 15 inches", Weight: "900 g" },
  },
  umbrella: {
    name: "Storm umbrella",
    category: "travel",
    price: 32,
    about: "Bends in a gale, springs back and folds into a coat pocket.",
    details: { "Width, open": "100 cm", "Length, folded": "24 cm", Weight: "340 g" },
  },
  camera: {
    name: "Instant camera",
    category: "travel",
    price: 95,
    about: "One button, one lens and a print in your hand a minute later.",
    details: { Prints: "62 × 46 mm", Film: "10 prints included", Power: "2 AA batteries" },
  },
  armchair: {
    name: "Oak armchair",
    category: "living",
    price: 340,
    about: "A deep wool seat on a frame that will outlast the house.",
    details: { Size: "72 × 80 × 85 cm", Materials: "Solid oak and wool", Assembly: "None" },
  },
  radio: {
    name: "Kitchen radio",
    category: "living",
    price: 64,
    about: "Two dials, a walnut case and a sound bigger than its shelf.",
    details: { Bands: "FM and DAB+", Width: "21 cm", Power: "Mains" },
  },
  plant: {
    name: "Potted plant",
    category: "living",
    price: 18,
    about: "Comes in a clay pot and forgives a month of neglect.",
    details: { Kind: "Snake plant", Height: "About 35 cm", Watering: "Every three weeks" },
  },
} as const;

export type ProductId = keyof typeof PRODUCTS;

export const PRODUCT_IDS = Object.keys(PRODUCTS) as ProductId[];

export const isProductId = (id: string): id is ProductId => Object.hasOwn(PRODUCTS, id);

export const formatPrice = (dollars: number) => `$${dollars.toLocaleString("en-US")}`;

const wordsOf = (text: string) =>
  (text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [])
    .filter((word) => !["a", "an", "the", "some", "my"].includes(word))
    .map((word) => word.replace(/(us)?e?s$|us$|e$/, ""));

/** The products whose name or category holds every word of `query`, in the singular or plural. */
export function searchProducts(query: string): ProductId[] {
  const wanted = wordsOf(query);
  return PRODUCT_IDS.filter((id) => {
    const words = wordsOf(`${PRODUCTS[id].name} ${PRODUCTS[id].category}`);
    // Speech arrives as "back pack" as often as "backpack".
    const starts = (start: string) => words.some((word) => word.startsWith(start));
    return wanted.every(starts) || starts(wordsOf(query.replace(/\b(an?|the) |\s/gi, "")).join(""));
  });
}
