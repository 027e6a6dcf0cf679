/** A quarter's bank statement runs to a dozen pages or two. */
export const MAX_PDF_PAGES = 50;

/** The addressee and the date are on the first page, or just behind a cover sheet. */
export const PAGES_KEPT = 3;
