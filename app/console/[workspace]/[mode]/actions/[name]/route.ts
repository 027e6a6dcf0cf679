export { workspaceActionRoute as POST } from '@/lib/http/console/console-route';
