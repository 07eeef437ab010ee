import { handlers } from "@/lib/handlers";

export const GET = handlers.listFunctions;
export const OPTIONS = handlers.listFunctions;
