/** Such as "3 × approved, 1 × review". */
export function tally(names: string[]): string {
  return [...new Set(names)]
    .map((name) => `${names.filter((other) => other === name).length} × ${name}`)
    .join(', ');
}
