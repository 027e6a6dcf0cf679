/**
 * Ends the process with an error's message, and no stack.
 * @param {Error} error
 * @returns {never}
 */
export function fail({ message }) {
  console.error(message);
  process.exit(1);
}
