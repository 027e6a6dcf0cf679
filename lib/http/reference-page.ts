/** Scalar's own greys and accents are too pale to read. */
const CONTRAST = `.light-mode {
  --scalar-color-2: #555; --scalar-color-3: #626262; --scalar-sidebar-color-2: #555; --scalar-sidebar-search-color: #626262;
  --scalar-color-green: #04703f; --scalar-color-blue: #005fa8; --scalar-color-yellow: #795c00;
  --scalar-color-orange: #a83800; --scalar-color-red: #c00018;
}`;

/** Scalar's settings. Left on, the first five would fetch fonts from its makers, report to them, or link to their services. */
const SETTINGS = {
  withDefaultFonts: false,
  telemetry: false,
  agent: { disabled: true },
  mcp: { disabled: true },
  hideClientButton: true,
  showDeveloperTools: 'never',
  operationTitleSource: 'path',
  customCss: CONTRAST,
  documentDownloadType: 'direct',
  defaultHttpClient: { targetKey: 'shell', clientKey: 'curl' },
  authentication: { preferredSecurityScheme: 'bearer' },
  url: '/api/v1/openapi.json',
  // Try-it calls the address that the page was opened at, which is the only one that its policy allows.
  servers: [{ url: '/api/v1' }],
};

/** The page that draws the OpenAPI document. The renderer is served from `assetsPath`. */
export function referencePage(assetsPath: string, nonce: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Selfproof API reference</title>
<link rel="icon" href="/icon.svg">
<div id="reference"></div>
<noscript>Without JavaScript, read the <a href="${SETTINGS.url}">OpenAPI document</a>.</noscript>
<script src="${assetsPath}/scalar.js"></script>
<script nonce="${nonce}">Scalar.createApiReference('#reference', ${JSON.stringify(SETTINGS)});</script>
</html>`;
}
