import { MazeError, type MazeErrorCode } from "@mirror-maze/maze";
import { explain } from "../explain.js";
import { FieldError } from "../playground/form.js";

/** Why a job failed, in a form that can be sent from a worker. */
export interface Failure {
  readonly message: string;
  /** What is at fault: a part of the maze, such as `ray.direction`, or a field of the playground. */
  readonly path?: string;
  readonly code?: MazeErrorCode;
}

export function failureOf(error: unknown): Failure {
  const message = explain(error);
  if (error instanceof FieldError) return { message, path: error.field };
  return error instanceof MazeError ? { message, path: error.place?.path, code: error.code } : { message };
}
