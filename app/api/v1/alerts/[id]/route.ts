import { alertRoute } from '@/lib/http/routes';
import { presentAlert } from '@/lib/screening/monitoring/alerts';

export const GET = alertRoute('getAlert', async ({ services, alert }) => presentAlert(services, alert));
