/** Node 20 has the getter, and later releases the method. */
type WithZones = Intl.Locale & { timeZones?: string[]; getTimeZones?: () => string[] };

const formats = new Map<string, Intl.DateTimeFormat[]>();

function formatsOf(country: string): Intl.DateTimeFormat[] {
  const locale: WithZones = new Intl.Locale(`und-${country}`);
  // Kosovo has no zone of its own.
  const zones = country === 'XK' ? ['Europe/Belgrade'] : (locale.getTimeZones?.() ?? locale.timeZones ?? []);
  return zones.map(
    (timeZone) =>
      new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' }),
  );
}

/** The dates that it is somewhere in a country at an instant, earliest first. Empty for an unknown one. */
export function localDays(country: string, now: Date): string[] {
  if (!formats.has(country)) formats.set(country, formatsOf(country));
  return (formats.get(country) ?? [])
    .map((format) => format.format(now).replace(/(..)\/(..)\/(....)/, '$3-$1-$2'))
    .sort();
}
