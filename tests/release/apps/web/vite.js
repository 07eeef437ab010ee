export { build, createServer, preview } from "vite";
