export { accountActionRoute as POST } from '@/lib/http/console/console-route';
