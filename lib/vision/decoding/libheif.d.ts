declare module 'libheif-js/wasm-bundle.js' {
  const libheif: import('libheif-js/libheif-wasm/libheif.js').MainModule & {
    HEAPU8: Uint8Array;
    HEAPU32: Uint32Array;
  };
  export default libheif;
}
