import * as jobs from "./jobs/index.js";
import { serveJobs } from "./serve-jobs.js";

serveJobs({ ...jobs });
