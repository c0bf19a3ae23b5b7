// The readers of files are as large as the solver, so they have a worker of their own that loads only when needed.
import * as jobs from "./jobs/files.js";
import { serveJobs } from "./serve-jobs.js";

serveJobs({ ...jobs });
