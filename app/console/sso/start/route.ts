export { startSso as GET } from '@/lib/http/console/sso-routes';
