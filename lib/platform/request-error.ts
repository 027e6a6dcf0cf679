export const ERROR_STATUS = {
  invalid_request: 400,
  unauthorized: 401,
  not_found: 404,
  verification_not_found: 404,
  consent_required: 409,
  consent_outdated: 409,
  invalid_state: 409,
  link_in_use: 409,
  result_not_ready: 409,
  too_many_uploads: 409,
  challenge_invalid: 409,
  link_expired: 410,
  file_too_large: 413,
  unsupported_media: 415,
  missing_media: 422,
  media_not_required: 422,
  image_too_small: 422,
  document_not_accepted: 422,
  camera_required: 422,
  nothing_to_block: 422,
  internal_error: 500,
  not_ready: 503,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

/** A refusal that the caller is told about. The message is for a developer; the page has its own words. */
export class RequestError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}
