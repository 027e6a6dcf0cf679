declare module '@cornerstonejs/codec-openjpeg/decodewasmjs' {
  interface J2KDecoder {
    getEncodedBuffer(length: number): Uint8Array;
    decode(): void;
    getFrameInfo(): { width: number; height: number; bitsPerSample: number; componentCount: 1 | 2 | 3 | 4 };
    getDecodedBuffer(): Uint8Array;
    delete(): void;
  }
  export default function load(options: {
    print(): void;
    printErr(): void;
  }): Promise<{ J2KDecoder: new () => J2KDecoder }>;
}
