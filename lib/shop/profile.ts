import { z } from "zod";
import { parseStored } from "./stored";

export const PROFILE_KEY = "shop-profile";
export const DELIVERIES = ["Standard", "Express", "Pickup"] as const;

const profileSchema = z.object({
  name: z.string().catch(""),
  email: z.string().catch(""),
  city: z.string().catch(""),
  delivery: z.enum(DELIVERIES).catch("Standard"),
  newsletter: z.boolean().catch(false),
});
export type Profile = z.infer<typeof profileSchema>;

export const parseProfile = (stored?: string): Profile =>
  parseStored(stored, profileSchema) ?? profileSchema.parse({});
