/** Something the operator can put right. Its message is printed alone, without a stack trace. */
export class StartupError extends Error {}

/** Another process has the embedded database open. */
export class FolderInUseError extends StartupError {}
