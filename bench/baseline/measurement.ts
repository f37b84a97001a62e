/** What something cost. A cheap wrong answer does not count, so there must be no errors. */
export interface Cost {
  figure: number;
  errors: string[];
}

/** One figure of the baseline, and how to take it from the built package. */
export interface Measurement {
  /** Its key in the baseline. */
  name: string;
  /** What is measured, for the table in docs/performance.md. */
  about: string;
  measure(): Cost | Promise<Cost>;
}
