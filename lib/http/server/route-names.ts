import { readFileSync } from 'node:fs';
import { packagePath } from '@/lib/platform/package-path';

const wildcards = (route: string): number => route.split('[').length + 10 * Number(route.includes('[...'));

/** Gives a path's route, such as `/verify/[token]`. The path itself may hold a token, so only this is logged. */
export function loadRouteNames(): (path: string) => string {
  const manifest: Record<string, string> = JSON.parse(
    readFileSync(packagePath('dist/site/.next/app-path-routes-manifest.json'), 'utf8'),
  );
  const routes = Object.values(manifest)
    .sort((a, b) => wildcards(a) - wildcards(b) || b.length - a.length)
    .map((name) => ({
      name,
      pattern: new RegExp(`^${name.replace(/\[\.{3}\w+\]/g, '.+').replace(/\[\w+\]/g, '[^/]+')}$`),
    }));
  return (url) => {
    const [path = ''] = url.split('?', 1);
    if (/^\/(_next|assets)\/|^\/(embed\.js|icon\.svg|sdk\.tgz)$/.test(path)) return 'static';
    return routes.find(({ pattern }) => pattern.test(path))?.name ?? 'other';
  };
}
