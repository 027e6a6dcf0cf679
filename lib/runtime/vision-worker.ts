import sharp from 'sharp';
import { serveTasks } from '@/lib/vision/pool/serve-tasks';
import { TASKS } from './vision-tasks';

// A worker takes one core, and keeps no decoded photo beyond its task.
sharp.concurrency(1);
sharp.cache(false);

serveTasks(TASKS);
