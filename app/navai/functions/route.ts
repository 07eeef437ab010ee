import { handlers } from "@/lib/voice/handlers";

export const GET = handlers.listFunctions;
export const OPTIONS = handlers.listFunctions;
