/** The comments above what `Make it run` adds. While one stands in the text, the inspector says that values may be samples. */
export const SAMPLE_COMMENTS = {
  data: "// Sample data. Change it to your own.",
  call: "// Sample calls. Change them to your own.",
  wrapper: "// Added so that the code inside it can run.",
} as const;

export const hasSamples = (text: string): boolean =>
  text.includes(SAMPLE_COMMENTS.data) || text.includes(SAMPLE_COMMENTS.call);

/** A text after something was added to it. */
export interface Supplied {
  text: string;
  /** What could not be made, each as the object of "You have to supply…". */
  lacking: string[];
}
