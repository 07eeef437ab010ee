import { handlers } from "@/lib/voice/handlers";

export const POST = handlers.executeFunction;
export const OPTIONS = handlers.executeFunction;
