import { describe, expect, it } from 'vitest';
import { matchesName } from './match-name';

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
  ])('accepts %s', (name, held) => {
    expect(matchesName(name, held)).toBe(true);
  });

  it.each([
    ['Mario Rossi', holder('ROSSI', 'MARIA')],
    ['Daniela Rossi', holder('ROSSI', 'DANIEL')],
    ['Eriksson', holder('ERIKSSON', 'ANNA')],
    ['Anna Maria', holder('ERIKSSON', 'ANNA MARIA')],
    ['Eva Maria Eriksson', holder('ERIKSSON', 'ANNA MARIA')],
    ['', holder('ERIKSSON', 'ANNA')],
  ])('refuses "%s"', (name, held) => {
    expect(matchesName(name, held)).toBe(false);
  });
});
