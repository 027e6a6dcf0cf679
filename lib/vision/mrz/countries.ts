import { iso31661Alpha3ToAlpha2 } from 'iso-3166';

/** The codes that ICAO Doc 9303 part 3 adds to ISO 3166, with the country of each where it has one. */
const ICAO_CODES = {
  'D<<': 'DE',
  RKS: 'XK',
  XXK: 'XK',
  XKX: 'XK',
  XKK: 'XK',
  KOS: 'XK',
  UNK: 'XK',
  GBD: 'GB',
  GBN: 'GB',
  GBO: 'GB',
  GBP: 'GB',
  GBS: 'GB',
  // Older Slovenian cards.
  'SI<': 'SI',
  // The European Union, the United Nations, stateless people and refugees, and the specimens' Utopia.
  EUE: null,
  UNO: null,
  UNA: null,
  XXA: null,
  XXB: null,
  XXC: null,
  XXX: null,
  UTO: null,
};

/** From the three characters in an MRZ to ISO 3166-1 alpha-2. */
export const MRZ_COUNTRIES: Record<string, string | null> = { ...iso31661Alpha3ToAlpha2, ...ICAO_CODES };
