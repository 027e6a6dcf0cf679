import { weighPrint } from '@/lib/documents/weigh-print';
import { createTasks } from '@/lib/vision/tasks';

export const TASKS = createTasks(weighPrint);
