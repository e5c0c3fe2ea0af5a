/** What a picture may take, in CSS pixels. */
export interface Room {
  width: number;
  height: number;
  /** How large its smallest text may grow, and how large it should be at almost any cost. */
  mostText: number;
  leastText?: number;
}

export const USUAL_TEXT = 14;
