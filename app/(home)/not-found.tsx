export { NothingHere as default } from '@/components/home/nothing-here';
