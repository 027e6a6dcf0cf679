export { setup as default } from '@/test/support/set-up';
