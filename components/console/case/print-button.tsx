'use client';

import type { ReactElement } from 'react';
import { Button } from '@/components/ui/button';

export const PrintButton = (): ReactElement => <Button onClick={() => print()}>Print, or save as PDF</Button>;
