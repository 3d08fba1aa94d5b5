// The probe's entry for Node, Bun and Deno.
import { probe } from './probe.js';
import { fixtures } from './fixtures.js';

console.log(probe(fixtures));
