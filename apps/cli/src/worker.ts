import { type MessagePort, workerData } from "node:worker_threads";
import { type FilesOrder, fileSolver } from "./lists/files.js";
import { type RaysOrder, raySolver } from "./lists/rays.js";
import { serve } from "./threads/serve.js";

const { port, order }: { port: MessagePort; order: FilesOrder | RaysOrder } = workerData;

if ("question" in order) serve(port, fileSolver(order));
else serve(port, raySolver(order).solve);
