/** A field's number, and its value: an integer, or bytes that hold text, floats or another message. */
export type Field = [id: number, value: number | Uint8Array];

const WIRE = { integer: 0, fixed64: 1, sized: 2, fixed32: 5 };

/** As much of the Protocol Buffers wire format as ONNX files use. Bytes are views, not copies. */
export function decode(bytes: Uint8Array): Field[] {
  let at = 0;
  function integer(): number {
    let value = 0n;
    for (let shift = 0n, byte = 0x80; byte >= 0x80; shift += 7n) {
      byte = bytes[at++] ?? 0;
      value |= BigInt(byte & 0x7f) << shift;
    }
    return Number(BigInt.asIntN(64, value));
  }
  const fields: Field[] = [];
  while (at < bytes.length) {
    const tag = integer();
    const [id, wire] = [tag >> 3, tag & 7];
    if (wire === WIRE.integer) {
      fields.push([id, integer()]);
      continue;
    }
    const length = wire === WIRE.sized ? integer() : wire === WIRE.fixed32 ? 4 : 8;
    fields.push([id, bytes.subarray(at, at + length)]);
    at += length;
  }
  return fields;
}

export const integersIn = (fields: Field[], wanted: number): number[] =>
  fields.flatMap(([id, value]) => (id === wanted && typeof value === 'number' ? [value] : []));

export const bytesIn = (fields: Field[], wanted: number): Uint8Array[] =>
  fields.flatMap(([id, value]) => (id === wanted && typeof value !== 'number' ? [value] : []));

export const textsIn = (fields: Field[], wanted: number): string[] =>
  bytesIn(fields, wanted).map((bytes) => Buffer.from(bytes).toString());

/** Encoded fields, kept in pieces so that megabytes of weights are copied only once. */
export type Pieces = Uint8Array[];

function varint(value: number): Uint8Array {
  const bytes: number[] = [];
  let rest = BigInt.asUintN(64, BigInt(value));
  for (; rest >= 0x80n; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80);
  return Uint8Array.of(...bytes, Number(rest));
}

export const integerField = (id: number, value: number): Pieces => [
  varint(id * 8 + WIRE.integer),
  varint(value),
];

export const floatField = (id: number, value: number): Pieces => [
  varint(id * 8 + WIRE.fixed32),
  new Uint8Array(Float32Array.of(value).buffer),
];

export function sizedField(id: number, contents: string | Pieces): Pieces {
  const pieces = typeof contents === 'string' ? [Buffer.from(contents)] : contents;
  return [
    varint(id * 8 + WIRE.sized),
    varint(pieces.reduce((sum, { length }) => sum + length, 0)),
    ...pieces,
  ];
}
