export { giveSignedRequest as GET, takePostedAnswer as POST } from '@/lib/http/wallet-routes';
