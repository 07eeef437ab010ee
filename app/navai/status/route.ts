import { handlers } from "@/lib/handlers";

export const GET = handlers.status;
export const OPTIONS = handlers.status;
