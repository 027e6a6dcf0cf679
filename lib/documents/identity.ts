import type { DocumentType } from '@/lib/vocabulary/terms';

/** What a document says. Dates are `YYYY-MM-DD`, countries ISO 3166-1 alpha-2; null is "not read". */
export interface Identity {
  source: 'mrz' | 'barcode' | 'print' | 'wallet';
  /** Check digits, error correction or a signature vouch for the read. */
  verified: boolean;
  /** From 0 to 1. */
  confidence: number;
  /** What it may be, likeliest first: an MRZ seldom tells an identity card from a residence permit. Empty for print with no title. */
  types: (DocumentType | 'visa')[];
  firstName: string | null;
  lastName: string | null;
  /** The name filled its field, so its end may be missing. */
  isNameTruncated: boolean;
  /** How sure the least sure letter of an MRZ's name is. */
  nameConfidence?: number;
  number: string | null;
  country: string | null;
  nationality: string | null;
  gender: 'M' | 'F' | 'X' | null;
  address: string | null;
  birthDate: string | null;
  /** The birth date, or the latest that it can be when its day or month is unknown. */
  bornBy: string | null;
  issueDate: string | null;
  expiryDate: string | null;
  /** The expiry date, or the latest that it can be when the code does not hold it. */
  validUntil: string | null;
  /** It never expires. */
  isForLife?: boolean;
  /** An MRZ's expiry that issuers write on cards for life, as the date that it would otherwise be. */
  placeholderExpiry?: string;
  /** A date is there but is not in the calendar. */
  hasInvalidDate: boolean;
}

export interface ExtractedData {
  first_name: string | null;
  last_name: string | null;
  date_of_birth: string | null;
  document_type: string | null;
  document_number: string | null;
  document_country: string | null;
  nationality: string | null;
  expiry_date: string | null;
  gender: string | null;
  address: string | null;
}

export function toExtractedData(identity: Identity | null, claimed: DocumentType | null): ExtractedData {
  return {
    first_name: identity?.firstName ?? null,
    last_name: identity?.lastName ?? null,
    date_of_birth: identity?.birthDate ?? null,
    document_type: identity?.types.find((type) => type === claimed) ?? identity?.types[0] ?? null,
    document_number: identity?.number ?? null,
    document_country: identity?.country ?? null,
    nationality: identity?.nationality ?? null,
    expiry_date: identity?.expiryDate ?? null,
    gender: identity?.gender ?? null,
    address: identity?.address ?? null,
  };
}
