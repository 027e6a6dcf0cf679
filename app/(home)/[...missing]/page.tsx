import { notFound } from 'next/navigation';

// Next's own 404 page is built ahead, with inline scripts that the Content-Security-Policy refuses.
export default function Page(): never {
  notFound();
}
