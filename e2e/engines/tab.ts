/** The little that the journeys need of a browser which Playwright cannot drive. */
export interface Tab {
  goto(url: string): Promise<void>;
  /** Runs an expression in the page, or in the frame that was entered, and awaits it. */
  run(expression: string): Promise<unknown>;
  /** A real click, on the first match of an XPath. */
  click(path: string): Promise<void>;
  chooseFile(file: string): Promise<void>;
  enterFrame(): Promise<void>;
  leaveFrame(): Promise<void>;
  screenshot(): Promise<Buffer>;
  close(): Promise<void>;
}
