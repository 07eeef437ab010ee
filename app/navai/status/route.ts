import { handlers } from "@/lib/voice/handlers";

export const GET = handlers.status;
export const OPTIONS = handlers.status;
