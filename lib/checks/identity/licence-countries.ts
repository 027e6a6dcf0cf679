import anyAscii from 'any-ascii';

/** What a licence calls itself or its country, without accents or spaces. The first match wins. */
const TITLES = {
  AT: /OSTERREICH/,
  BE: /BELGI[EQ]/,
  LU: /LUXEMBOURG/,
  CH: /FUHRERAUSWEIS/,
  DE: /DEUTSCHLAND/,
  IE: /CEADUNAS/,
  MT: /LICENZJA/,
  BG: /BULGARIA/,
  CY: /CYPRUS/,
  CZ: /RIDICSKY/,
  DK: /DANMARK/,
  EE: /JUHILUBA/,
  ES: /CONDUCCION/,
  FI: /AJOKORTTI/,
  FR: /FRANCAISE/,
  GR: /HELLENIC/,
  HR: /VOZACKA/,
  HU: /VEZETOI/,
  IS: /OKUSKIRTEINI/,
  IT: /PATENTEDIGUIDA/,
  LT: /VAIRUOTOJO/,
  LV: /VADITAJA/,
  NL: /RIJBEWIJS/,
  NO: /FORERKORT/,
  PL: /PRAWOJAZDY/,
  PT: /CONDUCAO/,
  RO: /CONDUCERE/,
  SE: /SVERIGE/,
  SI: /VOZNISKO/,
  SK: /VODICSKY/,
  GB: /DVLA|DVA\b|^UK|UNITEDKINGDOM/m,
};

/** `titles` should leave out the holder's details: a place of birth is not the issuer. */
export function licenceCountry(titles: string[]): string | null {
  const text = anyAscii(titles.join('\n')).toUpperCase().replaceAll(' ', '');
  return Object.entries(TITLES).find(([, title]) => title.test(text))?.[0] ?? null;
}
