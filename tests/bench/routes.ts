// Times the matcher, and how the time for a route list grows with it: npm run bench:routes
import { cpus } from "node:os";
import { timeGrowth } from "./routes/growth";
import { timeRecords, timeRequests } from "./routes/matching";

console.log(`${cpus()[0]?.model}, Node ${process.version}. Times are in milliseconds.`);
timeRequests();
timeRecords();
await timeGrowth();
