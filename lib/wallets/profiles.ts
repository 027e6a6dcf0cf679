import type { DocumentType } from '@/lib/vocabulary/terms';
import { CLAIMS, type Claim, type CredentialKind } from '@/lib/vocabulary/wallets';
import type { Presented } from './presented';

/** One type of credential. To accept another, add a row. */
export interface Profile {
  /** Its name in a request. */
  id: string;
  kind: CredentialKind;
  format: Presented['format'];
  type: string;
  namespace: string;
  /** The document that it stands for. Null for one that tells only an age. */
  documentType: DocumentType | null;
  /** The ages that it can be expected to have a flag for. */
  ages: number[] | 'any';
  /** Claims that go by another name here. */
  names?: Partial<Record<Claim, string>>;
  /** Claims that an issuer may leave out, besides the portrait and the country. */
  optional?: Claim[];
}

const MDL = { format: 'mso_mdoc', namespace: 'org.iso.18013.5.1', ages: [18, 21] } satisfies Partial<Profile>;
const PID = {
  kind: 'eu_pid',
  documentType: 'id_card',
  ages: [],
  optional: ['document_number', 'expiry_date'],
} satisfies Partial<Profile>;

export const PROFILES: Profile[] = [
  {
    id: 'eu_age',
    kind: 'eu_age',
    format: 'mso_mdoc',
    type: 'eu.europa.ec.av.1',
    namespace: 'eu.europa.ec.av.1',
    documentType: null,
    ages: 'any',
  },
  { ...MDL, id: 'mdl', kind: 'mdl', type: 'org.iso.18013.5.1.mDL', documentType: 'driver_license' },
  {
    ...MDL,
    id: 'photo_id',
    kind: 'photo_id',
    type: 'org.iso.23220.photoid.1',
    namespace: 'org.iso.23220.1',
    documentType: 'id_card',
    optional: ['document_number'],
  },
  {
    ...MDL,
    id: 'google_id',
    kind: 'photo_id',
    type: 'com.google.wallet.idcard.1',
    documentType: 'id_card',
    optional: ['document_number', 'expiry_date'],
  },
  {
    ...PID,
    id: 'eu_pid',
    format: 'mso_mdoc',
    type: 'eu.europa.ec.eudi.pid.1',
    namespace: 'eu.europa.ec.eudi.pid.1',
  },
  {
    ...PID,
    id: 'eu_pid_sd_jwt',
    format: 'dc+sd-jwt',
    type: 'urn:eudi:pid:1',
    namespace: '',
    names: { birth_date: 'birthdate', expiry_date: 'date_of_expiry', portrait: 'picture' },
  },
];

/** What a verification needs to know. */
export interface Wanted {
  /** Nothing but whether the holder has reached `minimumAge`. */
  isAgeAlone: boolean;
  minimumAge: number;
  hasPortrait: boolean;
  documentTypes: DocumentType[];
  /** Those that some trusted root vouches for. */
  kinds: CredentialKind[];
}

export interface Ask {
  profile: Profile;
  claims: { claim: Claim; name: string; isOptional: boolean }[];
}

function claimsOf({ ages }: Profile, { isAgeAlone, minimumAge, hasPortrait }: Wanted): Claim[] {
  if (isAgeAlone) return [ages === 'any' || ages.includes(minimumAge) ? 'age_over' : 'birth_date'];
  return CLAIMS.filter((claim) => claim !== 'age_over' && (claim !== 'portrait' || hasPortrait));
}

/** Each credential that would do, and the least to ask of it. */
export function listAsks(wanted: Wanted): Ask[] {
  const fits = ({ kind, documentType }: Profile): boolean =>
    wanted.kinds.includes(kind) &&
    (documentType ? wanted.documentTypes.includes(documentType) : wanted.isAgeAlone);
  return PROFILES.filter(fits).map((profile) => ({
    profile,
    claims: claimsOf(profile, wanted).map((claim) => ({
      claim,
      name: claim === 'age_over' ? `age_over_${wanted.minimumAge}` : (profile.names?.[claim] ?? claim),
      isOptional: ['portrait', 'issuing_country', ...(profile.optional ?? [])].includes(claim),
    })),
  }));
}
