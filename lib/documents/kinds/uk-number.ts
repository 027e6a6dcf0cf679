import { toPlain } from '@/lib/names/plain-text';

/** Surname, then the birth date as decade, month (plus 50 for women), day and year, then the initials. */
const FORM = /^([A-Z9]{5})(\d)(\d\d)(\d\d)(\d)([A-Z9])[A-Z9]\d[A-Z]{2}$/;

/** Whether a driver number from Great Britain encodes this person. Northern Ireland's encode nobody. */
export function fitsUkNumber(
  number: string,
  lastName: string,
  firstName: string,
  birthDate: string,
): boolean {
  const [, surname, decade, month, day, year, initial] = FORM.exec(number) ?? [];
  const family = toPlain(lastName);
  return (
    [family, family.replace(/^MAC/, 'MC')].some((name) => name.padEnd(5, '9').slice(0, 5) === surname) &&
    birthDate.endsWith(`${decade}${year}-${String(Number(month) % 50).padStart(2, '0')}-${day}`) &&
    firstName.split(' ').some((name) => toPlain(name)[0] === initial)
  );
}
