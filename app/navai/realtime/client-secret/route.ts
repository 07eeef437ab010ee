import { handlers } from "@/lib/handlers";

export const POST = handlers.clientSecret;
export const OPTIONS = handlers.clientSecret;
