import { handlers } from "@/lib/handlers";

export const POST = handlers.executeFunction;
export const OPTIONS = handlers.executeFunction;
