import { useParams, usePathname } from "next/navigation";
import { listedPath } from "./address";

/** The open page's path, and its parameters as Next.js reads them. */
export const useOpenPage = () => ({ pathname: listedPath(usePathname()), params: useParams() });
