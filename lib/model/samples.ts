/** The comments above what `Make it run` adds. While one stands in the text, the inspector says that values may be samples. */
export const SAMPLE_COMMENTS = {
  data: "// Sample data. Change it to your own.",
  call: "// Sample calls. Change them to your own.",
  wrapper: "// Added so that the code inside it can run.",
  /** These two are for a file of a project. */
  end: "// End of the samples.",
  kept: "// Sample run: this statement runs, with what it uses.",
} as const;

/** Whether a file of a project runs only what its samples reach. */
export const runsInPart = (text: string): boolean =>
  text.includes(SAMPLE_COMMENTS.call) || text.includes(SAMPLE_COMMENTS.kept);

export const hasSamples = (text: string): boolean => text.includes(SAMPLE_COMMENTS.data) || runsInPart(text);

/** A text after something was added to it. */
export interface Supplied {
  text: string;
  /** What could not be made, each as the object of "You have to supply…". */
  lacking: string[];
  /** In a project: where the chain that it was added for now ends. */
  at?: number;
}
