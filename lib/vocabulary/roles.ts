/** Each may do all that the ones before it may. */
export const ROLES = ['viewer', 'reviewer', 'owner'] as const;
export type Role = (typeof ROLES)[number];

export interface Operator {
  id: string;
  name: string;
}

export function isAtLeast(role: Role, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}

export const PASSWORD_LENGTH = { min: 12, max: 128 };

/** Who signs a review, an alert or an entry of the audit log. */
export interface Reviewer extends Operator {
  type: 'api_key' | 'operator';
}

export interface Account extends Operator {
  email: string;
  hasTotp: boolean;
}
