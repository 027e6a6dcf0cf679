'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';

/** Draws the page afresh now and then, while what it shows is still changing. */
export function KeepFresh({ seconds }: { seconds: number }): null {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => document.hidden || router.refresh(), seconds * 1000);
    return () => clearInterval(timer);
  }, [router, seconds]);
  return null;
}
