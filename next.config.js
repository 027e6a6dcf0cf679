/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  images: { unoptimized: true },
  // `npm run typecheck` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  // One copy in the process, shared with the server that opens the database.
  serverExternalPackages: ['drizzle-orm', 'better-auth'],
  turbopack: { root: import.meta.dirname },
  headers: async () => [
    {
      source: '/assets/:file*',
      headers: [{ key: 'Cache-Control', value: 'public, max-age=31536000, immutable' }],
    },
    { source: '/embed.js', headers: [{ key: 'Cache-Control', value: 'public, max-age=3600' }] },
  ],
};
