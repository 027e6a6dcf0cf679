export { finishSso as GET } from '@/lib/http/console/sso-routes';
