import { uint32 } from './flat-png';

/** A square of plain #3070b0 in HEVC, made with x265: no dependency can encode it. */
const TILE = {
  side: 512,
  settings:
    'AQNwAAAAAAAAAAAAWvAA/P34+AAADwMgAAEAGEABDAH//wNwAAADAJAAAAMAAAMAWroCQCEAAQAsQgEBA3AAAAMAkAAAAwAAAwBaoAQCAIBZbpOSkubgQEDAgAAAAwCAAAADAIQiAAEABkQBwHGDEg==',
  picture:
    'AAAAbSgBrGRBcuWlCESViv9yKfH4fYcjCVXiWgsDgAAAAwAAAwACdgqOAAADAAADAAADAABbwAAAAwAAAwAAAwADagAAAwAAAwAAEvAAAAMAAAMABGwAAAMAAAMAJeAAAAMAAAMAgoAAAAMAAAMA8IA=',
};
const GRID_ID = 1;
/** Marks a property as one that a reader must apply. */
const ESSENTIAL = 0x80;

const uint16 = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer).swap16();
const version = (number: number) => Buffer.of(number, 0, 0, 0);

function box(type: string, ...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat([type, ...parts].map((part) => Buffer.from(part)));
  return Buffer.concat([uint32(body.length + 4), body]);
}

/** A blue HEIC laid out as phones do it: a grid of tiles, stored on its side if `quarterTurns` says so. */
export function flatHeic(width: number, height: number, { quarterTurns = 0 } = {}): Buffer {
  const [columns, rows] = [Math.ceil(width / TILE.side), Math.ceil(height / TILE.side)];
  const tiles = Array.from({ length: columns * rows }, (_, index) => GRID_ID + 1 + index);
  const grid = Buffer.concat([Buffer.of(0, 0, rows - 1, columns - 1), uint16(width, height)]);
  const picture = Buffer.from(TILE.picture, 'base64');

  const item = (id: number, type: string) =>
    box('infe', Buffer.of(2, 0, 0, Number(id !== GRID_ID)), uint16(id, 0), `${type}\0`);
  const place = (id: number, offset: number, { length }: Buffer) =>
    Buffer.concat([uint16(id, 1, 0, 1), uint32(offset, length)]);
  const uses = (id: number, ...properties: number[]) =>
    Buffer.concat([uint16(id), Buffer.of(properties.length, ...properties)]);
  const properties = box(
    'ipco',
    box('hvcC', Buffer.from(TILE.settings, 'base64')),
    box('ispe', version(0), uint32(TILE.side, TILE.side)),
    box('ispe', version(0), uint32(width, height)),
    box('irot', Buffer.of(quarterTurns)),
  );
  const count = tiles.length + 1;
  return Buffer.concat([
    box('ftyp', 'heic', uint32(0), 'mif1heic'),
    box(
      'meta',
      version(0),
      box('hdlr', version(0), uint32(0), 'pict', Buffer.alloc(13)),
      box('pitm', version(0), uint16(GRID_ID)),
      box('iinf', version(0), uint16(count), item(GRID_ID, 'grid'), ...tiles.map((id) => item(id, 'hvc1'))),
      box('iref', version(0), box('dimg', uint16(GRID_ID, tiles.length, ...tiles))),
      box(
        'iprp',
        properties,
        box(
          'ipma',
          version(0),
          uint32(count),
          uses(GRID_ID, 3, ESSENTIAL | 4),
          ...tiles.map((id) => uses(id, ESSENTIAL | 1, 2)),
        ),
      ),
      box(
        'iloc',
        version(1),
        Buffer.of(0x44, 0),
        uint16(count),
        place(GRID_ID, 0, grid),
        ...tiles.map((id) => place(id, grid.length, picture)),
      ),
      box('idat', grid, picture),
    ),
  ]);
}
