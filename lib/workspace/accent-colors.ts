type Rgb = number[];

/** The least contrasting background in each scheme: `--raised` in components/ui/base.css. */
const BACKGROUNDS = { light: '#f3f5f8', dark: '#1d222b' };
export const DEFAULT_COLOR = '#2150d8';
const TEXT_CONTRAST = 4.5;

const parse = (hex: string): Rgb => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
const format = (rgb: Rgb): string =>
  `#${rgb.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;

function luminance(hex: string): number {
  const [red = 0, green = 0, blue = 0] = parse(hex)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** As WCAG defines it. */
export function contrast(a: string, b: string): number {
  const levels = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(...levels) / Math.min(...levels);
}

function readableOn(background: string, color: string, towards: 0 | 255): string {
  for (let share = 0; ; share += 0.02) {
    const mixed = format(parse(color).map((value) => value + (towards - value) * share));
    if (contrast(mixed, background) >= TEXT_CONTRAST) return mixed;
  }
}

/** A workspace's colour, darkened or lightened only as far as each scheme needs for readable text. */
export function accentColors(color: string): { light: string; dark: string } {
  return { light: readableOn(BACKGROUNDS.light, color, 0), dark: readableOn(BACKGROUNDS.dark, color, 255) };
}
