/**
 * Tests of the built server from outside: it runs as a process, and they know it only by its socket and its output.
 * Where Overtake claims to behave as PostgreSQL does, the same test runs against a throwaway PostgreSQL too.
 */
package dev.overtake.integration;
