import type { APIRoute } from 'astro';
import { thirdPartyNotices } from '../lib/build/notices.ts';

export const GET: APIRoute = () => new Response(thirdPartyNotices());
