import { handlers } from "@/lib/voice/handlers";

export const POST = handlers.clientSecret;
export const OPTIONS = handlers.clientSecret;
