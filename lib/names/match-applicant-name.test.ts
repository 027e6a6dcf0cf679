import { describe, expect, it } from 'vitest';
import { matchesName } from './match-applicant-name';

const holder = (lastName: string, firstName: string, isNameTruncated = false) => ({
  lastName,
  firstName,
  isNameTruncated,
});

describe('matchesName', () => {
  it.each([
    ['José Núñez', holder('NUNEZ', 'JOSE')],
    ['Jürgen Müller-Weiß', holder('MUELLER WEISS', 'JUERGEN')],
    ['Søren Åberg', holder('AABERG', 'SOEREN')],
    ['Юлия Михайлова', holder('MIKHAILOVA', 'IULIIA')],
    ['Eriksson, Anna', holder('ERIKSSON', 'ANNA MARIA')],
    ['Anna Maria Eriksson', holder('ERIKSSON', 'ANNA')],
    ['John Q. Public', holder('PUBLIC', 'JOHN QUINCY')],
    ["Meihua O'Connor", holder('O CONNOR', 'MEI HUA')],
    ['Christopher Papadopoulos', holder('PAPADOPOULOS', 'CHRISTO', true)],
    ['Sukarno', holder('SUKARNO', '')],
    ['Amrit Devi', holder('', 'AMRIT DEVI')],
    ['Owen Hollis Jr.', holder('HOLLIS', 'OWEN LEE')],
    ['Owen Hollis', holder('HOLLIS III', 'OWEN')],
    ['Галина Григоренко', holder('HRYHORENKO', 'HALYNA')],
    ['Đurđa Šarić', holder('SARIC', 'DJURDJA')],
    ['Жарко Чолић', holder('COLIC', 'ZARKO')],
    ['Ευάγγελος Παπαδόπουλος', holder('PAPADOPOULOS', 'EVANGELOS')],
    ['محمد الخطيب', holder('AL KHATIB', 'MOHAMMED')],
    ['فاطمة يوسف', holder('YOUSSEF', 'FATIMA')],
    ['عبد الله منصور', holder('MANSOUR', 'ABDULLAH')],
  ])('accepts %s', (name, held) => {
    expect(matchesName(name, held)).toBe(true);
  });

  it.each([
    ['Mario Rossi', holder('ROSSI', 'MARIA')],
    ['Daniela Rossi', holder('ROSSI', 'DANIEL')],
    ['Eriksson', holder('ERIKSSON', 'ANNA')],
    ['Anna Maria', holder('ERIKSSON', 'ANNA MARIA')],
    ['Eva Maria Eriksson', holder('ERIKSSON', 'ANNA MARIA')],
    ['Amrit', holder('', 'AMRIT DEVI')],
    ['Owen Hollis Jr.', holder('HOLLIS SR', 'OWEN')],
    ['Галина Петренко', holder('HRYHORENKO', 'HALYNA')],
    ['سميرة حداد', holder('HADDAD', 'SAMIR')],
    ['محمود الخطيب', holder('AL KHATIB', 'MOHAMMED')],
    ['', holder('ERIKSSON', 'ANNA')],
  ])('refuses "%s"', (name, held) => {
    expect(matchesName(name, held)).toBe(false);
  });
});
