export interface Grade {
  /** From 0 to 1. */
  score: number;
  isFinished: boolean;
  /** Plain JSON data, which the platform hands back on the next visit. */
  state: unknown;
}

/** A course platform that wants to know how the student is doing. */
export interface Gradebook {
  report(grade: Grade): void;
}
